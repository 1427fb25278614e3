"""simulate.py PICTURES FOLDER COUNT: photographs, their truths, and the settings to restore them with."""

import sys
from pathlib import Path

import numpy as np
from PIL import Image

import camera
import kernels
import scenes
from arrays import LUMA, Array, Random, log_uniform, to_light

SIDE = 224
MARGIN = 40

# Every so many examples, and as large a share of the pictures, are kept aside to test on.
HELD_OUT = 8

# The share of examples whose kernel the program has to find. That takes ten times as long as the rest.
SEARCHED = 0.04


def is_held_out(number: int) -> bool:
    return number % HELD_OUT == 0


def save(picture: Array, path: Path, quality: int = 95, subsampling: int = 0) -> None:
    values = np.round(np.clip(picture[MARGIN:-MARGIN, MARGIN:-MARGIN], 0, 1) * 255).astype(np.uint8)
    Image.fromarray(values.squeeze()).save(path, quality=quality, subsampling=subsampling, compress_level=1)


def by_a_program(scene: Array, near: Array, far: Array, stem: Path, random: Random) -> Array:
    """Blurred in stored values, with white noise, as the standard sets and scans are. Returns the truth."""
    truth = (scene @ LUMA)[..., None] if random.random() < 0.5 else scene
    noisy = camera.blurred(truth, near, far) + random.normal(0, log_uniform(random, 0.002, 0.05), truth.shape)
    save(noisy, stem.with_suffix(".png" if random.random() < 0.8 else ".jpg"), int(random.integers(60, 96)), 2)
    return truth


def by_a_phone(scene: Array, near: Array, far: Array, stem: Path, random: Random) -> Array:
    """Blurred as light. Returns the truth."""
    light = to_light(scene)
    light = scenes.with_lamps(light, random) if random.random() < 0.3 else light * random.uniform(0.6, 1.3)
    phone = camera.Phone.any(random)
    save(
        phone.shoot(camera.blurred(light, near, far), random), stem.with_suffix(".jpg"), int(random.integers(65, 98)), 2
    )
    return phone.toned(light)


def simulate(number: int, pictures: list[Path], folder: Path) -> None:
    random, stem = np.random.default_rng(number), folder / f"{number:06}"
    own = [path for place, path in enumerate(pictures) if is_held_out(place) == is_held_out(number)]
    scene = scenes.scene(own[random.integers(len(own))], SIDE + 2 * MARGIN, random)
    real = random.random() < 0.6
    # The whole range is needed. Shown only poor kernels, a network learns to fall back on the blurred input.
    error = 0 if random.random() < (0.25 if real else 0.55) else random.uniform(0.15, 1)
    true = kernels.any_blur(random)
    near, far = (kernels.warped(true, random, error) for _ in range(2)) if real and error else (true, true)
    truth = (by_a_phone if real else by_a_program)(scene, near, far, stem, random)
    np.save(stem.with_suffix(".npy"), truth[MARGIN:-MARGIN, MARGIN:-MARGIN].astype(np.float16))

    lines = ["version = 1", "prior = edges", "field = uniform"]
    if random.random() >= SEARCHED:
        np.savetxt(stem.with_suffix(".txt"), kernels.misjudged(true, random, error) if error else true)
        lines += [f"psf = file:{stem.with_suffix('.txt').resolve()}", f"linear = {'yes' if real else 'no'}"]
    # Last, since it marks the example as complete.
    stem.with_suffix(".acutance").write_text("\n".join(lines) + "\n")


def main(pictures: Path, folder: Path, count: int) -> None:
    found = scenes.pictures_in(pictures)
    folder.mkdir(parents=True, exist_ok=True)
    for number in range(count):
        if not (folder / f"{number:06}.acutance").exists():
            simulate(number, found, folder)


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]), int(sys.argv[3]))
