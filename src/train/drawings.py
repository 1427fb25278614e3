"""What no camera took: graphics, empty frames, and marks that were laid over a photograph. In stored values."""

import numpy as np
from PIL import Image, ImageDraw, ImageFilter

import scenes
from arrays import Array, Random, log_uniform
from scenes import FINE


def any_colour(random: Random) -> tuple[int, int, int]:
    red, green, blue = random.integers(256, size=3).tolist()
    return red, green, blue


def chart(side: int, random: Random) -> Image.Image:
    """Flat shapes and lettering. Some shapes cast a soft shadow, which is no blur."""
    image = Image.new("RGB", (FINE * side,) * 2, scenes.colour(random, 150, 280))
    for _ in range(random.integers(1, 7)):
        cover, corner = Image.new("L", image.size), random.uniform(0, 0.7, 2)
        box = (np.concatenate([corner, corner + random.uniform(0.1, 0.6, 2)]) * FINE * side).tolist()
        ImageDraw.Draw(cover).rounded_rectangle(box, log_uniform(random, 0.1, side / 2), 255)
        if random.random() < 0.5:
            shadow = cover.filter(ImageFilter.GaussianBlur(log_uniform(random, 4, 30)))
            image.paste(scenes.colour(random, 0, 140), tuple(random.integers(0, 24, 2).tolist()), shadow)
        image.paste(any_colour(random), mask=cover)
    if random.random() < 0.5:
        image.paste(scenes.colour(random, 0, 90), mask=scenes.lettering(side, random, 2))
    return image.reduce(FINE)


def symbol(side: int, random: Random) -> Image.Image:
    """A code or a chequerboard, often upright and on whole pixels."""
    module = round(log_uniform(random, 1, 14))
    cells = side // module + 1
    ink = random.random((cells, cells)) < 0.5 if random.random() < 0.75 else np.indices((cells, cells)).sum(0) % 2
    dark, light = (0, 255) if random.random() < 0.3 else (random.uniform(0, 70), random.uniform(180, 255))
    image = Image.fromarray(np.where(np.kron(ink, np.ones((module, module))), dark, light).astype(np.uint8))
    angle = random.uniform(0, 90) * (random.random() < 0.4)
    return image.crop((0, 0, side, side)).rotate(angle, Image.Resampling.BILINEAR, fillcolor=int(light)).convert("RGB")


def ball(scene: Array, random: Random) -> Array:
    """A planet on an empty sky: faintly marked, and darker towards its limb. It is round, and is no disk of blur."""
    down, across = np.indices(scene.shape[:2]) - len(scene) * random.uniform(0.4, 0.6, (2, 1, 1))
    inside = (1 - (down**2 + across**2) / (len(scene) * random.uniform(0.08, 0.35)) ** 2).clip(0)[..., None]
    lit: Array = inside ** random.uniform(0.1, 0.5) * (0.6 + random.uniform(0.05, 0.5) * (scene - 0.5))
    return lit + random.uniform(0, 0.05)


def graphic(scene: Array, random: Random) -> Array:
    """In place of a scene."""
    side = len(scene)
    if random.random() < 0.25:
        return ball(scene, random)
    return np.asarray((chart if random.random() < 0.5 else symbol)(side, random)) / 255


def unphotographed(scene: Array, random: Random) -> Array:
    """Dithered, or nothing but noise with perhaps some hot pixels. Nobody blurs these."""
    if random.random() < 0.5:
        image = Image.fromarray(np.round(255 * scene).astype(np.uint8))
        dithered = image.convert("1") if random.random() < 0.6 else image.quantize(palette=image.quantize(8))
        return np.asarray(dithered.convert("RGB")) / 255
    shape = (*scene.shape[:2], 1 if random.random() < 0.6 else 3)
    hot = random.exponential(0.5, shape) * (random.random(shape) < random.uniform(-0.002, 0.003))
    frame = random.normal(random.uniform(0.05, 0.6), log_uniform(random, 0.004, 0.15), shape) + hot
    return np.broadcast_to(frame, scene.shape)


def marks(side: int, random: Random) -> Array:
    """The coverage of dust, scratches or a line of lettering."""
    kind, cover = random.random(), Image.new("L", (FINE * side,) * 2)
    if kind < 0.4:
        left = random.uniform(0, 0.6) * cover.width
        box = (round(left), 0, round(left + FINE * random.uniform(70, 200)), cover.height)
        cover.paste(scenes.lettering(side, random, 1).crop(box), box)
    if 0.4 <= kind < 0.85:
        for _ in range(random.integers(1, 3)):
            ends = (random.random(4) * cover.width).tolist()
            ImageDraw.Draw(cover).line(ends, 255, int(random.integers(FINE, 2 * FINE + 1)))
    if kind > 0.7:
        for centre in random.random((round(side**2 * log_uniform(random, 1e-4, 6e-4)), 2)) * cover.width:
            ImageDraw.Draw(cover).circle(centre.tolist(), FINE * random.uniform(0.5, 2.5), 255)
    return np.asarray(cover.reduce(FINE)) / 255 * min(1, random.uniform(0.4, 2))
