"""Any picture that might be opened, with its truth. The blur map and the ranker learn from these."""

import io
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from PIL import Image

import camera
import drawings
import scenes
from arrays import LUMA, Array, Random, log_uniform, to_light
from blurs import Blurred, Blurs, Kind

MARGIN = 32

Ways = dict[Callable[[Blurs], Blurred], float]

WAYS: Ways = {
    Blurs.none: 0.09,
    Blurs.uniform: 0.45,
    Blurs.uneven: 0.1,
    Blurs.rolled: 0.08,
    Blurs.sloped: 0.07,
    Blurs.layered: 0.18,
    Blurs.enlarged: 0.03,
}


@dataclass(frozen=True)
class Shot:
    file: bytes
    suffix: str
    way: str
    truth: Array
    spread: Array  # at each pixel, as are the kind and the coverage of marks
    kind: Array
    marks: Array

    def picture(self) -> Array:
        return np.atleast_3d(np.asarray(Image.open(io.BytesIO(self.file))) / 255)


def encoded(picture: Array, quality: int | None = None) -> bytes:
    """A JPEG, or with no quality a PNG."""
    file, image = io.BytesIO(), Image.fromarray(np.round(picture.clip(0, 1) * 255).astype(np.uint8).squeeze())
    image.save(file, "JPEG" if quality else "PNG", quality=quality, subsampling=2, compress_level=1)
    return file.getvalue()


def developed(light: Blurred, random: Random) -> tuple[Array, Array, float]:
    """The picture, its truth and the phone's own softness. A large picture that was shrunk has next to no noise."""
    phone = camera.Phone.any(random)
    if random.random() < 0.75:
        return phone.shoot(light.picture, random), phone.toned(light.truth), phone.softness
    clean = phone.toned(light.picture)
    clean = clean + random.uniform(0, 0.4) * phone.sharpening * (clean - camera.smoothed(clean, 1))
    grain = camera.smoothed(random.standard_normal(clean.shape), random.uniform(0, 0.8))
    return clean + log_uniform(random, 0.0005, 0.008) * grain / grain.std(), phone.toned(light.truth), 0


def shot(
    pictures: list[Path], side: int, longest: float, random: Random, ways: Ways = WAYS, graphics: float = 0.05
) -> Shot:
    way = list(ways)[random.choice(len(ways), p=list(ways.values()))]
    drawn = random.random() < (0.3 if way is Blurs.none else graphics)
    real = way is not Blurs.enlarged and random.random() < (0.2 if drawn else 0.55)
    lighting = int(random.integers(2**32))

    def source() -> Array:
        size = side + 2 * MARGIN
        path = pictures[random.integers(len(pictures))]
        scene = scenes.scene(path, size, random)
        scene = drawings.graphic(scene, random) if drawn else scene
        # All layers of a picture are lit alike.
        alike = np.random.default_rng(lighting)
        if real:
            return scenes.exposed(to_light(scene), alike)
        return scene if drawn else scenes.by_day_or_night(scene, alike)

    blurred = way(Blurs(source, random, real, longest))
    picture, truth, softness = developed(blurred, random) if real else (blurred.picture, blurred.truth, 0)
    if way is Blurs.none and not drawn and random.random() < 0.25:
        picture = truth = drawings.unphotographed(truth, random)
        softness = 0
    elif not real and random.random() < (0.3 if way in (Blurs.none, Blurs.enlarged) else 0.95):
        picture = picture + random.normal(0, log_uniform(random, 0.001, 0.035), picture.shape)
    inner = np.s_[MARGIN:-MARGIN, MARGIN:-MARGIN]
    picture, truth = picture[inner], truth[inner]
    cover: Array = np.zeros((side, side))
    if way is not Blurs.none and random.random() < 0.1:
        cover, ink = drawings.marks(side, random), np.array(drawings.any_colour(random)) / 255
        picture, truth = (each + cover[..., None] * (ink - each) for each in (picture, truth))
    if random.random() < (0.1 if real else 0.3):
        picture, truth = (picture @ LUMA)[..., None], (truth @ LUMA)[..., None]
    quality = None
    if random.random() < (0.75 if real else 0.3):
        quality = int(random.integers(60, 99) if random.random() < 0.88 else random.integers(15, 60))
    spread = np.hypot(blurred.spread[inner], softness)
    kind = np.where((blurred.kind[inner] == Kind.NONE) & (softness > 0), Kind.GAUSSIAN, blurred.kind[inner])
    return Shot(encoded(picture, quality), ".jpg" if quality else ".png", way.__name__, truth, spread, kind, cover)
