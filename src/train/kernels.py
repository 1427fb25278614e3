"""True blurs, and the slightly wrong ones that a search would find for them. A kernel is square, odd and centred."""

import numpy as np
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


def shake(random: Random) -> Array:
    """A hand's velocity drifts smoothly, so the path curves, lingers and sometimes turns back."""
    velocity = ndimage.gaussian_filter1d(random.standard_normal((2, 600)), log_uniform(random, 15, 150), mode="wrap")
    velocity += random.standard_normal((2, 1)) * velocity.std() * random.uniform(0, 1.2)
    path = np.cumsum(velocity[:, :400], axis=1)
    path *= log_uniform(random, 5, 42) / np.ptp(path, axis=1).max()
    return drawn(path[0], path[1])


def streak(random: Random) -> Array:
    along, angle = np.linspace(0, log_uniform(random, 4, 36), 400), random.uniform(0, np.pi)
    return drawn(along * np.cos(angle), along * np.sin(angle))


def radii(random: Random, reach: int, stretch: float) -> Array:
    """Each pixel's distance from the middle, on an ellipse at any angle."""
    y, x = np.mgrid[-reach : reach + 1, -reach : reach + 1]
    angle = random.uniform(0, np.pi)
    distances: Array = np.hypot(
        (x * np.cos(angle) + y * np.sin(angle)) * stretch, y * np.cos(angle) - x * np.sin(angle)
    )
    return distances


def disk(random: Random) -> Array:
    """Round or oval, with the bright or dim rim that spherical aberration gives."""
    radius, ideal = log_uniform(random, 1.5, 12), random.random() < 0.5
    distance = radii(random, int(radius) + 2, 1 if ideal else random.uniform(1, 1.3))
    rim = 0 if ideal else random.uniform(-0.6, 0.8)
    return centred(np.clip(radius + 0.5 - distance, 0, 1) * (1 + rim * np.minimum(1, distance / radius) ** 3))


def gaussian(random: Random) -> Array:
    sigma = log_uniform(random, 0.7, 4)
    distance = radii(random, int(np.ceil(3 * sigma)), max(1, random.uniform(0.5, 1.5)))
    return centred(np.exp(-(distance**2) / (2 * sigma**2)))


def any_blur(random: Random) -> Array:
    kinds = (shake, streak, disk, gaussian)
    return kinds[random.choice(len(kinds), p=(0.5, 0.12, 0.23, 0.15))](random)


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
