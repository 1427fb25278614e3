"""cases.py PICTURES FOLDER COUNT: whole pictures with their truths, on which the program is to try its candidates."""

import sys
from pathlib import Path

import numpy as np
from PIL import Image
from scipy import ndimage

import scenes
import sky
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


def micrograph(path: Path, side: int, random: Random) -> tuple[Array, Array]:
    """Photon counts as shares of white, and their truth."""
    light = to_light(scenes.scene(path, side, random) @ LUMA)[..., None] ** random.uniform(1, 2)
    blurred = Blurs(lambda: light, random, False, 24).uniform().picture
    photons = log_uniform(random, 100, 30000)
    return random.poisson(photons * blurred.clip(0)) / photons, light


def simulate(number: int, pictures: list[Path], folder: Path) -> None:
    random, stem = np.random.default_rng([2, number]), folder / f"{number:06}"
    side = int(random.choice(list(SIDES), p=list(SIDES.values())))
    if random.random() < COUNTED_SHARE:
        source = sky.frame if random.random() < 0.6 else micrograph
        whole = source(pictures[random.integers(len(pictures))], side + 2 * MARGIN, random)
        picture, truth = (each[MARGIN:-MARGIN, MARGIN:-MARGIN] for each in whole)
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
