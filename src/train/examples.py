"""What the program made of each simulated photograph, as the network's input and its target."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
import torch
from scipy import fft, ndimage
from scipy.signal import fftconvolve

from arrays import LUMA, Array, to_light

# A frequency counts as hardly passed where the kernel's squared gain is under this.
STOP_BAND = 0.003

# A datum above this may have been clipped.
SATURATED = 0.95

# The planes of an example, in order: the network's input, then what the data step and the loss need.
FEATURES = slice(0, 15)
RESULT, RESIDUAL, SCENE_SLOPE, DATA_SLOPE, TRUTH = (slice(first, first + 3) for first in (0, 15, 18, 21, 24))


@dataclass(frozen=True)
class Solved:
    """The file that TrainingExamples.java writes. Grey is repeated in three channels."""

    data: Array
    result: Array
    residual: Array
    kernel: Array
    noise: float
    linear: bool

    @staticmethod
    def read(path: Path) -> "Solved":
        values = np.fromfile(path, "<f4")
        width, height, channels, across, down = values[:5].astype(int).tolist()
        planes, kernel = np.split(values[7:], [3 * channels * height * width])
        data, result, residual = (
            planes.reshape(3, channels, height, width).transpose(0, 2, 3, 1).repeat(3 // channels, 3)
        )
        return Solved(data, result, residual, kernel.reshape(down, across), float(values[5]), bool(values[6]))


@dataclass(frozen=True)
class Example:
    planes: torch.Tensor  # half floats, since there are thousands
    kernel: torch.Tensor
    stored: bool  # whether it was solved in stored values, as the standard sets are


def slope(stored: Array, linear: bool) -> Array:
    """Of light against stored values."""
    return (to_light(stored + 0.02) - to_light(stored - 0.02)) / 0.04 if linear else np.ones_like(stored)


def stop_band(picture: Array, kernel: Array) -> Array:
    """Its part in the frequencies that the kernel hardly passes. That is where a wrong kernel's rings lie."""
    reach = max(kernel.shape)
    padded = np.pad(picture, ((reach, reach), (reach, reach), (0, 0)), "reflect")
    shape = [fft.next_fast_len(side, True) for side in padded.shape[:2]]
    gain = STOP_BAND / (STOP_BAND + abs(fft.rfft2(kernel, shape)) ** 2)
    spectrum = fft.rfft2(padded - padded.mean((0, 1)), shape, (0, 1))
    part: Array = fft.irfft2(gain[..., None] * spectrum, shape, (0, 1))
    return part[reach : reach + picture.shape[0], reach : reach + picture.shape[1]]


def registered(truth: Array, result: Array) -> Array:
    """The truth, moved to where the result lies. A kernel that is off centre moves it, and that would reward blur."""
    window = np.outer(np.hanning(truth.shape[0]), np.hanning(truth.shape[1]))
    fixed, moving = (fft.fft2(window * ndimage.gaussian_laplace(picture @ LUMA, 1.2)) for picture in (result, truth))
    shifts = np.arange(-6, 6.01, 0.125)
    down, across = (np.exp(2j * np.pi * np.outer(shifts, fft.fftfreq(side))) for side in fixed.shape)
    likeness = (down @ (fixed * moving.conj()) @ across.T).real
    y, x = (shifts[index] for index in np.unravel_index(likeness.argmax(), likeness.shape))
    # Interpolation softens a little, so a shift that is no more than the estimate's own error is not made.
    moved: Array = truth if np.hypot(y, x) < 0.2 else ndimage.shift(truth, (y, x, 0), order=3, mode="nearest")
    return moved


def features(solved: Solved, residual: Array) -> list[Array]:
    """Each is scaled to about 1. The residual is in stored values."""
    kernel, flat = solved.kernel, np.ones_like(residual[..., :1])
    projected = fftconvolve(residual, kernel[::-1, ::-1, None], "same", axes=(0, 1))
    misfit = np.sqrt(ndimage.gaussian_filter((residual**2).mean(2, keepdims=True), (8, 8, 0)) + 1e-8)
    return [
        solved.result,
        4 * (solved.data - solved.result),
        8 * stop_band(solved.result, kernel),
        np.arcsinh(projected / (solved.noise * np.sqrt((kernel**2).sum()))),
        np.log(solved.noise / 0.01) * flat,
        np.log(misfit / 0.01),
        np.log((kernel**2).sum() / 0.02) * flat,
    ]


def prepared(path: Path) -> Example:
    solved = Solved.read(path)
    truth = np.load(path.with_suffix(".npy")).astype(float)
    data_slope = slope(solved.data, solved.linear)
    residual = np.clip(solved.residual / data_slope, -0.25, 0.25)
    planes = [
        *features(solved, residual),
        residual,
        slope(solved.result, solved.linear),
        (solved.data < SATURATED) / data_slope,
        registered(truth.repeat(3 // truth.shape[2], 2), solved.result).clip(0, 1),
    ]
    stacked = torch.from_numpy(np.dstack(planes).astype(np.float16)).permute(2, 0, 1).contiguous()
    return Example(stacked, torch.from_numpy(solved.kernel.copy()), not solved.linear)


def load(path: Path) -> Example:
    """Prepared once, and then mapped from disk."""
    cached = path.with_suffix(".pt")
    if not cached.exists():
        torch.save(vars(prepared(path)), path.with_suffix(".part"))
        path.with_suffix(".part").replace(cached)
    return Example(**torch.load(cached, mmap=True))
