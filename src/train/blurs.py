"""The ways in which blur lies over a picture. Each takes a function that gives sharp scenes."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum

import numpy as np
import torch
from PIL import Image
from torch.nn import functional

import camera
import kernels
import scenes
from arrays import Array, Random, log_uniform

type Source = Callable[[], Array]


class Kind(IntEnum):
    """As in BlurMap.java."""

    NONE = 0
    GAUSSIAN = 1
    DISK = 2
    STREAK = 3
    SHAKE = 4
    ENLARGED = 5


@dataclass(frozen=True)
class Blurred:
    picture: Array
    truth: Array
    spread: Array  # at each pixel, as is the kind
    kind: Array

    @staticmethod
    def of(picture: Array, truth: Array, spread: Array | float, kind: Kind) -> "Blurred":
        everywhere = np.ones(picture.shape[:2])
        return Blurred(picture, truth, spread * everywhere, kind * everywhere)


@dataclass(frozen=True)
class Blurs:
    source: Source
    random: Random
    real: bool  # whether a camera made it
    longest: float  # the most pixels across

    def none(self) -> Blurred:
        scene = self.source()
        return Blurred.of(scene, scene, 0, Kind.NONE)

    def by(self, taps: Array, kind: Kind) -> Blurred:
        scene = self.source()
        return Blurred.of(camera.blurred(scene, taps), scene, kernels.spread(taps), kind)

    def any_kernel(self) -> tuple[Array, Kind]:
        random = self.random
        kind = Kind(random.choice(5, p=(0, 0.12, 0.28, 0.15, 0.45) if self.real else (0, 0.32, 0.2, 0.18, 0.3)))
        if kind == Kind.GAUSSIAN:
            return kernels.gaussian(random, 0.5, 3.5 if random.random() < 0.8 else self.longest / 7).taps, kind
        if kind == Kind.DISK:
            taps = kernels.disk(random, self.real and random.random() < 0.7, self.longest / 2.5).taps
        else:
            taps = (kernels.streak if kind == Kind.STREAK else kernels.shake)(random, self.longest).taps
        soft = random.random() < (0.5 if self.real or kind == Kind.SHAKE else 0.1)
        return kernels.softened(taps, random.uniform(0.3, 1)) if soft else taps, kind

    def uniform(self) -> Blurred:
        return self.by(*self.any_kernel())

    def soft(self) -> Blurred:
        """With little noise it looks like an enlargement."""
        return self.by(kernels.gaussian(self.random, 0.8, 3.5).taps, Kind.GAUSSIAN)

    def uneven(self) -> Blurred:
        (taps, kind), scene = self.any_kernel(), self.source()
        picture = camera.drifting(scene, taps, self.random.uniform(0.2, 1.2), self.random)
        return Blurred.of(picture, scene, kernels.spread(taps), kind)

    def rolled(self) -> Blurred:
        """A shake in which the camera also turned."""
        scene, random = self.source(), self.random
        length = log_uniform(random, 6, self.longest / 2)
        path = np.vstack([kernels.hand_path(random), kernels.hand_path(random, 1) * random.uniform(0.2, 1)])
        path = (path - path.mean(1, keepdims=True))[:, :: max(1, round(200 / length))] * 2 * length / len(scene)
        planes = torch.from_numpy(scene).float().permute(2, 0, 1)[None]
        total = torch.zeros_like(planes)
        for x, y, turn in path.T.tolist():
            grid = functional.affine_grid(torch.tensor([[[1, -turn, x], [turn, 1, y]]]), [*planes.shape], False)
            total += functional.grid_sample(planes, grid, padding_mode="reflection", align_corners=False)
        down, across = np.indices(scene.shape[:2]) * 2 / len(scene) - 1
        c = np.cov(path)
        variance = c[0, 0] + c[1, 1] + 2 * (across * c[1, 2] - down * c[0, 2]) + (across**2 + down**2) * c[2, 2]
        picture = (total[0] / path.shape[1]).permute(1, 2, 0).numpy()
        return Blurred.of(picture, scene, np.sqrt(variance / 2) * len(scene) / 2, Kind.SHAKE)

    def sloped(self) -> Blurred:
        """A plane that goes out of focus along some direction, or a lens that softens towards the corners."""
        scene, random = self.source(), self.random
        down, across = np.indices(scene.shape[:2]) * 2 / len(scene) - 1
        angle, corners = random.uniform(0, 2 * np.pi), random.random() < 0.35
        far = (down**2 + across**2) / 1.5 if corners else (np.cos(angle) * across + np.sin(angle) * down + 1) / 2
        most = log_uniform(random, 1.2, 3.5 if corners else self.longest / 8)
        spreads = np.linspace(max(0.25, most * random.uniform(0, 0.7)), most, 6)
        spread = spreads[0] + far.clip(0, 1) * (most - spreads[0])
        lens, kind = kernels.lens(random, self.real), Kind.GAUSSIAN if corners and random.random() < 0.7 else Kind.DISK
        picture = np.zeros(scene.shape)
        for each in spreads:
            share = np.maximum(0, 1 - abs(spread - each) / (spreads[1] - spreads[0]))[..., None]
            picture += share * camera.blurred(scene, lens(2 * each) if kind == Kind.DISK else kernels.bell(each))
        return Blurred.of(picture, scene, spread, kind)

    def layered(self) -> Blurred:
        """Things before one another, each with a blur of its own or none."""
        random, lens = self.random, kernels.lens(self.random, self.real)
        moving, usual = random.random() < 0.15, log_uniform(random, 2, self.longest / 4)

        def layer() -> tuple[Array, Kind]:
            if random.random() < (0.5 if moving else 0.25):
                return np.ones((1, 1)), Kind.NONE
            if moving:
                return kernels.streak(random, self.longest / 2).taps, Kind.STREAK
            return kernels.softened(lens(usual * log_uniform(random, 0.35, 1.3)), random.uniform(0, 0.8)), Kind.DISK

        whole = self.by(*layer())
        for _ in range(random.integers(1, 3)):
            (taps, kind), scene = layer(), self.source()
            cover = scenes.blob(len(scene), random, 3).clip(0, 0.3)[..., None] / 0.3
            inside = cover[..., 0] > 0.5
            whole = Blurred(
                camera.blurred(cover * scene, taps) + (1 - camera.blurred(cover, taps)) * whole.picture,
                cover * scene + (1 - cover) * whole.truth,
                np.where(inside, kernels.spread(taps), whole.spread),
                np.where(inside, kind, whole.kind),
            )
        return whole

    def enlarged(self) -> Blurred:
        scene, factor = self.source(), self.random.choice([2, 3, 4, log_uniform(self.random, 1.6, 6)])
        down, up = self.random.choice([4, 1]), self.random.choice([1, 2, 3])
        side = round(len(scene) / factor)
        planes = (Image.fromarray(plane) for plane in scene.astype(np.float32).transpose(2, 0, 1))
        resized = [plane.resize((side, side), int(down)).resize(plane.size, int(up)) for plane in planes]
        return Blurred.of(np.dstack([np.asarray(plane) for plane in resized]), scene, 0.4 * factor, Kind.ENLARGED)
