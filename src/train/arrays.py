"""What the other modules share. Pictures are (height, width, channels), from 0 to 1."""

import numpy as np
from numpy.typing import NDArray

type Array = NDArray[np.floating]
type Random = np.random.Generator

LUMA = np.array([0.299, 0.587, 0.114])


def log_uniform(random: Random, least: float, most: float) -> float:
    return float(np.exp(random.uniform(np.log(least), np.log(most))))


def to_light(stored: Array) -> Array:
    """By sRGB's curve."""
    return np.where(stored <= 0.04045, stored / 12.92, ((np.maximum(stored, 0) + 0.055) / 1.055) ** 2.4)


def to_stored(light: Array) -> Array:
    """Clips at black and white."""
    light = np.clip(light, 0, 1)
    return np.where(light <= 0.0031308, 12.92 * light, 1.055 * light ** (1 / 2.4) - 0.055)
