"""cases.py PICTURES FOLDER COUNT: whole pictures with their truths, on which the program is to try its candidates."""

import sys
from pathlib import Path

import numpy as np
from PIL import Image
from scipy import ndimage

import camera
import kernels
import scenes
from arrays import LUMA, Array, Random, log_uniform, to_light
from blurs import Blurs
from shots import MARGIN, WAYS, Ways, shot

SIDES = {336: 0.5, 400: 0.38, 560: 0.12}


# The map leaves nearly all of these, at little cost. The ranker has to meet the few that it does not.
UNBLURRED: Ways = {Blurs.none: 0.7, Blurs.enlarged: 0.3}
UNBLURRED_SHARE = 0.2

# Those that are hardest to judge come up more often than for the map.
BLURRED: Ways = WAYS | {Blurs.none: 0.03, Blurs.uniform: 0.34, Blurs.soft: 0.1, Blurs.sloped: 0.11, Blurs.rolled: 0.11}
GRAPHICS_SHARE = 0.15
COUNTED_SHARE = 0.1


def galaxy(path: Path, side: int, random: Random) -> Array:
    """An exponential disk, mottled by a photograph."""
    down, across = np.indices((side, side)) / side - random.uniform(0.3, 0.7, (2, 1, 1))
    disk = np.exp(-np.hypot(down, across * random.uniform(1, 2.5)) / log_uniform(random, 0.03, 0.25))
    mottled: Array = disk * (np.asarray(scenes.photograph(path, side, random)) / 255 @ LUMA)
    return mottled[..., None]


def counted(path: Path, side: int, random: Random) -> tuple[Array, Array]:
    """Photon counts, as a microscope or a telescope gives them, and their truth. Stars keep some width."""
    size = side + 2 * MARGIN
    if random.random() < 0.4:
        light = to_light(scenes.scene(path, size, random) @ LUMA)[..., None] ** random.uniform(1, 2)
        blurred = Blurs(lambda: light, random, False, 24).uniform().picture
    else:
        light, stars = np.zeros((size, size, 1)), int(random.integers(15, 300))
        light[(*random.integers(size, size=(2, stars)), 0)] = np.minimum(random.pareto(1, stars) + 0.5, 30)
        sigma, sky = log_uniform(random, 0.25, 3), log_uniform(random, 0.005, 0.1)
        taps = kernels.with_strays(kernels.warped(kernels.bell(sigma), random, 1), random, random.uniform(0, 0.1))
        light *= sigma**2 * log_uniform(random, 0.05, 0.5)
        if random.random() < 0.5:
            light += log_uniform(random, 0.02, 0.8) * galaxy(path, size, random)
        blurred, light = sky + camera.blurred(light, taps), sky + camera.smoothed(light, max(0.85, 0.55 * sigma))
    photons, inner = log_uniform(random, 100, 30000), np.s_[MARGIN:-MARGIN, MARGIN:-MARGIN]
    return random.poisson(photons * blurred[inner].clip(0)) / photons, light[inner]


def simulate(number: int, pictures: list[Path], folder: Path) -> None:
    random, stem = np.random.default_rng([2, number]), folder / f"{number:06}"
    side = int(random.choice(list(SIDES), p=list(SIDES.values())))
    if random.random() < COUNTED_SHARE:
        picture, truth = counted(pictures[random.integers(len(pictures))], side, random)
        Image.fromarray(np.round(65535 * picture[..., 0].clip(0, 1)).astype(np.uint16)).save(stem.with_suffix(".png"))
        way = "counted"
    else:
        ways = UNBLURRED if random.random() < UNBLURRED_SHARE else BLURRED
        made = shot(pictures, side, side / 7, random, ways, GRAPHICS_SHARE)
        stem.with_suffix(made.suffix).write_bytes(made.file)
        picture, truth, way, spread = made.picture(), made.truth, made.way, made.spread
        subject = spread == spread[side // 2, side // 2]
        if way == "layered" and 0.15 < subject.mean() < 0.8 and random.random() < 0.5:
            painted = ndimage.binary_dilation(subject, iterations=int(random.integers(1, 14)))
            Image.fromarray(painted).save(folder / f"{stem.name}-mask.png")
            way = "masked"
    planes = np.stack([picture, truth.clip(0, 1)]).astype(np.float16)
    # Last, since it marks the case as complete.
    np.savez(stem.with_suffix(".npz"), planes=planes, way=way)


def main(pictures: Path, folder: Path, count: int) -> None:
    found = scenes.pictures_in(pictures)
    folder.mkdir(parents=True, exist_ok=True)
    for number in range(count):
        if not (folder / f"{number:06}.npz").exists():
            simulate(number, found, folder)


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]), int(sys.argv[3]))
