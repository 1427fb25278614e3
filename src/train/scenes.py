"""Sharp scenes: parts of photographs, with lettering, pages, codes and lamps drawn in."""

import string
from functools import cache, lru_cache
from pathlib import Path

import numpy as np
from PIL import Image, ImageDraw, ImageFont, ImageOps
from scipy import ndimage

from arrays import Array, Random, log_uniform, to_light, to_stored

FONT_FOLDERS = ("/usr/share/fonts", "/Library/Fonts", "C:/Windows/Fonts")

# Drawing is done at this many times the size, so that edges fall between pixels as a lens leaves them.
FINE = 2

# The share of night scenes among those that a program blurs.
NIGHT = 0.15


def pictures_in(folder: Path) -> list[Path]:
    found = sorted(path for path in folder.iterdir() if path.suffix.lower() in Image.registered_extensions())
    if len(found) < 2:
        raise SystemExit(f"{folder}: it needs two pictures or more, since some are kept aside to test on")
    return found


@cache
def fonts() -> list[Path]:
    return sorted(path for folder in FONT_FOLDERS for path in Path(folder).rglob("*.ttf"))


@lru_cache(256)
def decoded(path: Path) -> Image.Image:
    with Image.open(path) as opened:
        return ImageOps.exif_transpose(opened).convert("RGB")


def photograph(path: Path, side: int, random: Random) -> Image.Image:
    """A square of it, shrunk enough to lose the grain and the blocks of its own file."""
    image = decoded(path)
    part = min(*image.size, round(side * log_uniform(random, 1.1, 2.8)))
    left, top = (int(random.integers(size - part + 1)) for size in image.size)
    square = image.resize((side, side), Image.Resampling.LANCZOS, (left, top, left + part, top + part))
    return square.transpose(Image.Transpose(int(random.integers(7)))) if random.random() < 7 / 8 else square


def words(random: Random, count: int) -> str:
    letters = list(string.ascii_lowercase * 4 + string.ascii_uppercase + string.digits + " " * 24)
    return "".join(random.choice(letters, count))


def lettering(side: int, random: Random, lines: int) -> Image.Image:
    """Its coverage. The letters are random, so that there is no spelling for a network to learn and then invent."""
    size = FINE * log_uniform(random, 9, 44)
    font = ImageFont.truetype(fonts()[random.integers(len(fonts()))], size) if fonts() else ImageFont.load_default(size)
    cover = Image.new("L", (FINE * side, FINE * side))
    top = 0 if lines > 4 else random.uniform(0, FINE * side - size)
    for line in range(lines):
        ImageDraw.Draw(cover).text((0, top + 1.3 * size * line), words(random, 80), 255, font)
    return cover


def code(side: int, random: Random) -> Image.Image:
    """The coverage of a square code or a bar code."""
    cells = int(random.integers(20, 70))
    ink = random.random((cells if random.random() < 0.7 else 1, cells)) < 0.5
    return Image.fromarray(ink.astype(np.uint8) * 255).resize((FINE * side, FINE * side), Image.Resampling.NEAREST)


def colour(random: Random, least: int, most: int) -> tuple[int, int, int]:
    red, green, blue = np.clip(random.uniform(least, most) + random.normal(0, 18, 3), 0, 255).astype(int).tolist()
    return red, green, blue


def scene(path: Path, side: int, random: Random) -> Array:
    """In stored values."""
    image, kind = photograph(path, side, random), random.random()
    if kind < 0.15:
        page = kind < 0.08
        if page:
            image = Image.blend(image, Image.new("RGB", image.size, colour(random, 170, 255)), random.uniform(0.8, 1))
        cover = code(side, random) if kind < 0.012 else lettering(side, random, 60 if page else 3)
        cover = cover.rotate(random.normal(0, 8), Image.Resampling.BICUBIC).resize(image.size, Image.Resampling.BOX)
        image.paste(colour(random, 0, 70 if page else 255), mask=cover)
    return np.asarray(image) / 255


def blob(side: int, random: Random, knots: int = 5) -> Array:
    """The coverage of a few rounded shapes."""
    coarse = Image.fromarray((random.standard_normal((knots, knots)) - 0.4).astype(np.float32))
    smooth = np.asarray(coarse.resize((side, side), Image.Resampling.BICUBIC))
    coverage: Array = np.clip(12 * smooth, 0, 1)
    return coverage


def with_lamps(light: Array, random: Random) -> Array:
    """At dusk or at night, with lamps up to 60 times as bright as white."""
    y, x = np.indices(light.shape[:2])
    lamps = np.zeros(light.shape)
    for _ in range(random.integers(1, 14)):
        inside = np.hypot(y - random.uniform(0, len(light)), x - random.uniform(0, len(light))) < log_uniform(
            random, 0.8, 6
        )
        lamps[inside] = log_uniform(random, 2, 60) * random.uniform(0.4, 1, 3)
    result: Array = random.uniform(0.08, 0.5) * light + ndimage.gaussian_filter(lamps, (0.6, 0.6, 0))
    return result


def with_glints(light: Array, random: Random) -> Array:
    """With many tiny lights in a few clusters, as a street has. Each draws the blur as a thin, sharp trail."""
    side, lights = len(light), np.zeros(light.shape)
    for _ in range(random.integers(1, 5)):
        count, tint = round(log_uniform(random, 3, 300)), random.uniform(0.3, 1, 3) * log_uniform(random, 3, 120)
        offsets = random.standard_normal((count, 2)) @ (random.normal(0, 0.15, (2, 2)) * side)
        y, x = ((random.uniform(0, side, 2) + offsets) % side).astype(int).T
        lights[y, x] += tint * random.uniform(0.2, 1, (count, 1))
    width = random.uniform(0.3, 0.8)
    result: Array = log_uniform(random, 0.01, 0.8) * light + ndimage.gaussian_filter(lights, (width, width, 0))
    return result


def with_highlights(light: Array, random: Random) -> Array:
    """Its brightest parts are far brighter than white, as a sign is. Their rims stay sharp."""
    grey = light.mean(2, keepdims=True)
    level = np.quantile(grey, 1 - log_uniform(random, 0.005, 0.25)) + 1e-3
    result: Array = log_uniform(random, 0.15, 1.2) * light + log_uniform(random, 2, 40) * light * (grey > level)
    return result


def with_signs(light: Array, random: Random) -> Array:
    """A street at night: lines of lettering that shine, each in a colour of its own."""
    side, signs = len(light), np.zeros(light.shape)
    for _ in range(random.integers(3, 9)):
        cover = lettering(side, random, 2).rotate(random.normal(random.choice([0, 90]), 10))
        shown = np.asarray(cover.resize((side, side), Image.Resampling.BOX)) / 255 * blob(side, random)
        signs += shown[..., None] * random.uniform(0.1, 1, 3) ** 2 * log_uniform(random, 1.5, 15)
    result: Array = log_uniform(random, 0.05, 0.6) * light + ndimage.gaussian_filter(signs, (0.5, 0.5, 0))
    return result


def floodlit(light: Array, random: Random) -> Array:
    """Things in a hard light, whose detail goes from black to white, before a black sky."""
    grey = light.mean(2) + 0.003
    relief = (grey / ndimage.gaussian_filter(grey, 8)).clip(0, 2) ** random.uniform(1.5, 5)
    shown = np.maximum(1 - blob(len(light), random), random.uniform(0, 0.1) ** 2)
    hard = light * (relief * shown)[..., None]
    result: Array = hard * log_uniform(random, 0.3, 1.2) / (np.quantile(hard, 0.93) + 1e-3)
    return result


def low_key(light: Array, random: Random) -> Array:
    """Pale things on black, about white at most. Shown only lamps, a network dims whatever is bright in the dark."""
    side = len(light)
    shown = np.maximum(blob(side, random, int(random.integers(4, 14))), random.uniform(0, 0.25) ** 2)[..., None]
    pale = blob(side, random, int(random.integers(8, 24)))[..., None] * blob(side, random)[..., None]
    lit_up = (light / (np.quantile(light, 0.97) + 1e-3)).clip(0, 1) * shown
    result: Array = (lit_up + pale * (random.uniform(0.7, 1, 3) - lit_up)) * log_uniform(random, 0.4, 1.2)
    return result


def lit(light: Array, random: Random) -> Array:
    """With lights of some kind, most of them brighter than white."""
    kinds = (with_lamps, with_glints, with_highlights, with_signs, floodlit, low_key)
    return kinds[random.choice(len(kinds), p=(0.2, 0.2, 0.16, 0.1, 0.1, 0.24))](light, random)


def exposed(light: Array, random: Random) -> Array:
    """As a camera may meet it."""
    light = lit(light, random) if random.random() < 0.48 else light * log_uniform(random, 0.15, 1.7)
    # A street lamp's orange leaves next to nothing in blue.
    return light * random.uniform(0.25, 0.9) ** np.array([0, 1, 3]) if random.random() < 0.2 else light


def by_day_or_night(scene: Array, random: Random) -> Array:
    """In stored values, for a program to blur. Its lights are above white only if the file was brightened."""
    return to_stored(lit(to_light(scene), random)) * log_uniform(random, 1, 2) if random.random() < NIGHT else scene
