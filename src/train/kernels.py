"""True blurs, and the slightly wrong ones that a search would find for them. A kernel is square, odd and centred."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np
from numpy.typing import ArrayLike
from scipy import ndimage

from arrays import Array, Random, log_uniform


def centred(taps: Array) -> Array:
    """Summing to 1, with its centre of mass within half a pixel of the middle, and no more margin than it needs."""
    taps = np.maximum(taps, 0)
    rows, columns = np.nonzero(taps > 1e-4 * taps.max())
    y, x = (round(float(place)) for place in ndimage.center_of_mass(taps))
    reach = max(1, int(abs(rows - y).max()), int(abs(columns - x).max()))
    square: Array = np.pad(taps, reach)[y : y + 2 * reach + 1, x : x + 2 * reach + 1]
    return square / square.sum()


def drawn(xs: Array, ys: Array) -> Array:
    """Equal light at each place, shared among its four nearest pixels."""
    xs, ys = xs - xs.min(), ys - ys.min()
    taps = np.zeros((int(ys.max()) + 2, int(xs.max()) + 2))
    for down in (0, 1):
        for across in (0, 1):
            rows, columns = ys.astype(int) + down, xs.astype(int) + across
            np.add.at(taps, (rows, columns), (1 - abs(ys - rows)) * (1 - abs(xs - columns)))
    return centred(taps)


@dataclass(frozen=True)
class Blur:
    taps: Array
    formula: str | None = None  # as --psf takes it


def spread(taps: Array) -> float:
    """The sigma of a Gaussian that spreads light as far: half a disk's radius, or a fifth of a streak's length."""
    places = np.indices(taps.shape) - np.reshape(ndimage.center_of_mass(taps), (2, 1, 1))
    return float(np.sqrt((taps * (places**2).sum(0)).sum() / 2))


def hand_path(random: Random, axes: int = 2) -> Array:
    """A hand's velocity drifts smoothly, so the path curves, lingers and sometimes turns back. It spans 1."""
    velocity = ndimage.gaussian_filter1d(random.standard_normal((axes, 600)), log_uniform(random, 12, 150), mode="wrap")
    velocity += random.standard_normal((axes, 1)) * velocity.std() * random.uniform(0, 1.2)
    if random.random() < 0.25:
        # A tremor, or a jolt after a rest.
        velocity *= np.exp(np.sin(np.linspace(0, random.uniform(2, 14), 600) + random.uniform(0, 7)) * 1.5)
    path: Array = np.cumsum(velocity[:, :400], axis=1)
    return path / float(np.ptp(path, axis=1).max())


def shake(random: Random, longest: float = 56) -> Blur:
    path = hand_path(random) * log_uniform(random, 5, longest)
    return Blur(drawn(path[0], path[1]))


def sampled(reach: float, angle: float, shape: Callable[[Array, Array], ArrayLike], fine: int = 9) -> Array:
    """A shape, given along and across a direction that is so many degrees anticlockwise, averaged over each pixel."""
    side = 2 * int(np.ceil(reach)) + 1
    y, x = (np.indices((side * fine, side * fine)) + 0.5) / fine - side / 2
    cos, sin = np.cos(np.radians(angle)), np.sin(np.radians(angle))
    values = np.asarray(shape(x * cos - y * sin, x * sin + y * cos), float)
    return centred(values.reshape(side, fine, side, fine).mean((1, 3)))


def streak(random: Random, longest: float = 40) -> Blur:
    length, angle = log_uniform(random, 4, longest), random.uniform(0, 180)
    taps = sampled(length / 2 + 1, angle, lambda along, across: (abs(along) <= length / 2) & (abs(across) <= 0.5))
    return Blur(taps, f"motion:{length:.2f},{angle:.2f}")


def lens(random: Random, real: bool) -> Callable[[float], Array]:
    """Its blur at any radius. A real one gives an oval, with the bright or dim rim of spherical aberration."""
    oval, rim = (random.uniform(1, 1.12), random.uniform(-0.6, 0.8)) if real else (1, 0)
    angle = random.uniform(0, 180)

    def shape(along: Array, across: Array, radius: float) -> Array:
        distance: Array = np.hypot(along * oval, across / oval) / radius
        return (distance <= 1) * (1 + rim * distance**3)

    return lambda radius: sampled(oval * radius + 1, angle, partial(shape, radius=radius), 9 if radius < 8 else 3)


def disk(random: Random, real: bool, widest: float = 15) -> Blur:
    radius = log_uniform(random, 1.5, widest)
    return Blur(lens(random, real)(radius), f"disk:{radius:.2f}")


def bell(sigma: float) -> Array:
    return sampled(3 * sigma, 0, lambda along, across: np.exp(-(along**2 + across**2) / (2 * sigma**2)), 1)


def gaussian(random: Random, least: float = 0.7, widest: float = 4) -> Blur:
    sigma = log_uniform(random, least, widest)
    return Blur(bell(sigma), f"gaussian:{sigma:.3f}")


def any_blur(random: Random, real: bool) -> Blur:
    kinds = (shake, streak, partial(disk, real=real), gaussian)
    return kinds[random.choice(len(kinds), p=(0.6, 0.1, 0.2, 0.1) if real else (0.46, 0.15, 0.19, 0.2))](random)


def mistaken(blur: Blur, random: Random) -> Blur:
    """With the formula of a round blur that spreads light about as far, as if the search had taken it for that kind."""
    sigma = min(6, max(0.7, spread(blur.taps) * random.uniform(0.55, 1.05)))
    return Blur(blur.taps, f"gaussian:{sigma:.3f}" if random.random() < 0.6 else f"disk:{2 * sigma:.2f}")


def softened(taps: Array, sigma: float) -> Array:
    return centred(ndimage.gaussian_filter(np.pad(taps, 3), sigma, mode="constant"))


def shrunk(taps: Array, factor: float) -> Array:
    """The blur of something that is nearer to the focus, or that moved with the camera."""
    middle = np.full(2, len(taps) // 2)
    smooth = ndimage.gaussian_filter(taps, 0.4 / factor, mode="constant")
    return centred(ndimage.affine_transform(smooth, np.eye(2) / factor, middle - middle / factor, order=1) + 1e-12)


def warped(taps: Array, random: Random, amount: float) -> Array:
    """Turned and stretched a little. With an amount of 1, by about 6 degrees and a tenth."""
    taps = np.pad(taps, len(taps) // 4 + 1)
    matrix = np.eye(2) + 0.1 * amount * random.standard_normal((2, 2))
    middle = np.full(2, len(taps) // 2)
    return centred(ndimage.affine_transform(taps, matrix, middle - matrix @ middle, order=1))


def misjudged(taps: Array, random: Random, amount: float) -> Array:
    """As a search leaves it: warped, uneven along its path, thicker or thinner, and without its faint parts."""
    taps = np.pad(warped(taps, random, 0.6 * amount), 2)
    unevenness = ndimage.gaussian_filter(random.standard_normal(taps.shape), random.uniform(0.7, 2.5))
    taps = taps * np.exp(0.35 * amount * unevenness / unevenness.std())
    if random.random() < 0.6:
        taps = ndimage.gaussian_filter(taps, random.uniform(0, 0.8) * amount)
    else:
        taps = taps ** (1 + random.uniform(0, 0.6) * amount)
    return centred(np.where(taps > random.uniform(0, 0.12) * amount * taps.max(), taps, 0))


def with_strays(taps: Array, random: Random, share: float) -> Array:
    """With a share of its light in a haze or on a branch of its own. A search invents both, and misses both."""
    reach = len(taps) // 2 + 4
    stray = shake(random).taps if random.random() < 0.5 else np.pad(taps, 4)
    stray = softened(shrunk(stray, min(1, reach / (len(stray) // 2))), random.uniform(0.5, 3))
    side = max(len(taps), len(stray))
    own, other = (np.pad(each, (side - len(each)) // 2) for each in (taps, stray))
    return centred((1 - share) * own + share * other)
