"""simulate.py PICTURES FOLDER COUNT: photographs, their truths, and the settings to restore them with."""

import sys
from pathlib import Path

import numpy as np
from PIL import Image

import camera
import drawings
import kernels
import scenes
from arrays import LUMA, Array, Random, log_uniform, to_light, to_stored
from kernels import Blur

SIDE = 224
MARGIN = 40

# Every so many examples, and as large a share of the pictures, are kept aside to test on.
HELD_OUT = 16

# The share of shakes whose kernel the program has to find. That takes ten times as long as the rest.
SEARCHED = 0.08

# The share of graphics. Their even areas teach that a picture may have no texture at all.
DRAWN = 0.04


def is_held_out(number: int) -> bool:
    return number % HELD_OUT == 0


def save(picture: Array, path: Path, quality: int) -> None:
    values = np.round(np.clip(picture[MARGIN:-MARGIN, MARGIN:-MARGIN], 0, 1) * 255).astype(np.uint8)
    Image.fromarray(values.squeeze()).save(path, quality=quality, subsampling=2, compress_level=1)


def by_a_program(scene: Array, blur: Blur, stem: Path, random: Random) -> tuple[Array, Array | None]:
    """In stored values, with white noise, as scans are. Gives the truth, and the kernel that is told."""
    scene = scenes.by_day_or_night(scene, random)
    truth = (scene @ LUMA)[..., None] if random.random() < 0.6 else scene
    # Rounding alone, the usual range, and heavy grain.
    noise = log_uniform(random, *((1e-5, 0.002), (0.002, 0.04), (0.04, 0.1))[random.choice(3, p=(0.08, 0.87, 0.05))])
    exact = random.random() < (0.85 if blur.formula else 0.45)
    true = blur.taps if blur.formula or random.random() < 0.5 else kernels.softened(blur.taps, random.uniform(0.3, 0.7))
    if blur.formula and not exact:
        true = kernels.warped(true, random, 0.4)
    noisy = camera.blurred(truth, true) + random.normal(0, noise, truth.shape)
    save(noisy, stem.with_suffix(".png" if random.random() < 0.82 else ".jpg"), int(random.integers(50, 96)))
    if blur.formula:
        return truth, None
    return truth, true if exact else kernels.misjudged(true, random, log_uniform(random, 0.08, 0.6))


def by_a_good_camera(scene: Array, blur: Blur, stem: Path, random: Random) -> tuple[Array, Array | None]:
    """With next to no noise, so that the kernel's error is all that limits it. Gives the same.

    Its lens leaves even the truth a little soft, and a search takes some of that for part of the shake.
    """
    softness = random.uniform(0.4, 0.9)
    truth = camera.smoothed((scene @ LUMA)[..., None] if random.random() < 0.5 else scene, softness)
    noise = random.normal(0, log_uniform(random, 0.0007, 0.007), truth.shape)
    save(camera.drifting(truth, blur.taps, random.uniform(0, 0.35), random) + noise, stem.with_suffix(".png"), 0)
    told = kernels.softened(blur.taps, softness * random.uniform(0.3, 1))
    return truth, kernels.misjudged(told, random, log_uniform(random, 0.08, 0.4))


def by_a_phone(scene: Array, blur: Blur, stem: Path, random: Random) -> tuple[Array, Array | None]:
    """Blurred as light, and seldom the same everywhere. Gives the same."""
    light = scenes.exposed(to_light(scene), random)
    true, error = blur.taps, 0.0
    if random.random() < (0.35 if blur.formula else 0.2):
        light_blurred = camera.blurred(light, true)
    else:
        true, error = kernels.softened(true, random.uniform(0.2, 0.9)), random.uniform(0.15, 1.2)
        real = kernels.with_strays(true, random, random.uniform(0, 0.25)) if random.random() < 0.3 else true
        if random.random() < 0.2:
            near, far = (kernels.warped(real, random, error) for _ in range(2))
            far = kernels.shrunk(far, random.uniform(0.25, 0.8))
            light_blurred = camera.unevenly_blurred(light, near, far, scenes.blob(len(light), random))
        else:
            light_blurred = camera.drifting(light, real, error, random)
    phone = camera.Phone.any(random)
    suffix = ".jpg" if random.random() < 0.84 else ".png"
    shot, truth = phone.shoot(light_blurred, random), phone.toned(light)
    if random.random() < 0.07:
        shot, truth = (shot @ LUMA)[..., None], (truth @ LUMA)[..., None]
    save(shot, stem.with_suffix(suffix), int(random.integers(65, 99)))
    true = kernels.softened(true, phone.softness * random.uniform(0.6, 1))
    error *= 2 if random.random() < 0.35 else 1
    if error and random.random() < 0.5:
        true = kernels.with_strays(true, random, random.uniform(0, 0.35))
    return truth, None if blur.formula else kernels.misjudged(true, random, error) if error else true


def by_a_camera_and_shrunk(scene: Array, blur: Blur, stem: Path, random: Random) -> tuple[Array, Array | None]:
    """Blurred as light, and made so small that nothing is left of the lens or the mosaic. Gives the same."""
    light = scenes.exposed(to_light(scene), random) if random.random() < 0.4 else to_light(scene)
    error = random.uniform(0.1, 0.7) if random.random() < 0.7 else 0
    true = kernels.warped(blur.taps, random, error) if error else blur.taps
    photons = log_uniform(random, 800, 30000)
    counts = random.poisson(camera.blurred(light, true).clip(0, 2) * photons) + random.normal(0, 2, light.shape)
    save(to_stored(counts / photons), stem.with_suffix(".jpg"), int(random.integers(70, 97)))
    return to_stored(light), None if blur.formula else blur.taps


# Without good cameras the network takes a small misfit for an exact kernel, and sharpens a clean photograph into grain.
# Without shrunk pictures it takes every JPEG to be softer than its kernel says, and draws outlines.
WAYS = {by_a_program: 0.41, by_a_phone: 0.31, by_a_good_camera: 0.13, by_a_camera_and_shrunk: 0.15}


def simulate(number: int, pictures: list[Path], folder: Path) -> None:
    """Good kernels are needed too. Shown only poor ones, a network learns to fall back on the blurred input."""
    random, stem = np.random.default_rng(number), folder / f"{number:06}"
    own = [path for place, path in enumerate(pictures) if is_held_out(place) == is_held_out(number)]
    scene = scenes.scene(own[random.integers(len(own))], SIDE + 2 * MARGIN, random)
    if random.random() < DRAWN:
        scene = drawings.graphic(scene, random)
    way = list(WAYS)[random.choice(len(WAYS), p=list(WAYS.values()))]
    real = way is by_a_phone
    blur = kernels.shake(random, 40) if way is by_a_good_camera else kernels.any_blur(random, real)
    if real and random.random() < 0.06:
        blur = kernels.mistaken(blur, random)
    truth, told = way(scene, blur, stem, random)
    np.save(stem.with_suffix(".npy"), truth[MARGIN:-MARGIN, MARGIN:-MARGIN].clip(0, 1).astype(np.float16))

    lines = ["version = 1", "field = uniform"]
    if told is None or random.random() >= SEARCHED:
        if told is not None:
            np.savetxt(stem.with_suffix(".txt"), told, "%.6g")
        # The search takes about a third of real photographs to be blurred in stored values.
        linear = way in (by_a_phone, by_a_camera_and_shrunk) and random.random() < 0.7
        lines += [f"psf = {blur.formula or f'file:{stem.name}.txt'}", f"linear = {'yes' if linear else 'no'}"]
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
