"""A telescope's frame, in photon counts as shares of white."""

from pathlib import Path

import numpy as np

import camera
import kernels
import scenes
from arrays import LUMA, Array, Random, log_uniform

# PartialBlur.java's: a star is left this share of its width, and never less than this sigma.
USUAL_SHARE, LEAST_SIGMA = 0.55, 0.85


def galaxy(path: Path, side: int, random: Random) -> Array:
    """An exponential disk, mottled by a photograph."""
    down, across = np.indices((side, side)) / side - random.uniform(0.3, 0.7, (2, 1, 1))
    disk = np.exp(-np.hypot(down, across * random.uniform(1, 2.5)) / log_uniform(random, 0.03, 0.4))
    mottled: Array = disk * (np.asarray(scenes.photograph(path, side, random)) / 255 @ LUMA)
    return mottled[..., None]


def points(side: int, count: int, random: Random) -> Array:
    """Most are faint, and a few far brighter. The usual one has a light of about 1."""
    light = np.zeros((side, side, 1))
    light[(*random.integers(side, size=(2, count)), 0)] = np.minimum(random.pareto(1, count) + 0.3, 300)
    return light


def seeing(sigma: float, random: Random) -> Array:
    """Moffat's profile, as wide at half its height as a Gaussian of this sigma, and a little oval."""
    beta = log_uniform(random, 2, 12)
    radius = 1.177 * sigma / np.sqrt(2 ** (1 / beta) - 1)
    taps = kernels.sampled(7 * sigma, 0, lambda along, across: (1 + (along**2 + across**2) / radius**2) ** -beta, 3)
    return kernels.warped(taps, random, 1)


def frame(path: Path, side: int, random: Random) -> tuple[Array, Array]:
    """With its truth, in which stars keep some width. Hot pixels and cosmic rays come after the blur, and stay."""
    sigma, sky = log_uniform(random, 0.4, 3), log_uniform(random, 10, 3000)
    grain = np.sqrt(sky)
    light = points(side, round(log_uniform(random, 10, 1000)), random) * sigma**2 * grain * log_uniform(random, 20, 600)
    if random.random() < 0.6:
        light += grain * log_uniform(random, 3, 300) * galaxy(path, side, random)
    if random.random() < 0.08:
        light *= 0
    spots = points(side, round(log_uniform(random, 3, 600)), random) * grain * 20 * (random.random() < 0.4)
    blurred = sky + spots + camera.blurred(light, seeing(sigma, random)).clip(0)
    truth = sky + spots + camera.smoothed(light, max(LEAST_SIGMA, USUAL_SHARE * sigma))
    # Registering and stacking frames leaves neighbours' noise alike.
    noise = camera.smoothed(random.poisson(blurred) - blurred, random.uniform(0.3, 0.8) * (random.random() < 0.5))
    white = min(65535, max(5 * sky, blurred.max() * log_uniform(random, 0.2, 10)))
    return (blurred + noise) / white, truth / white
