"""What the program made of each simulated photograph, as the network's input and its target."""

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import torch
from scipy import fft, ndimage
from torch import Tensor

from arrays import Array, Random, to_light

# The planes of an example. The features are those of Features.java.
# Light is on the curve of Tone.java, but for the residual.
FEATURES = slice(0, 11)
DETAIL, TOWARDS_DATA, BANDS, MISFIT = slice(0, 3), slice(3, 6), slice(6, 9), slice(9, 10)
RESULT, DATA, RESIDUAL, TRUTH = (slice(first, first + 3) for first in (11, 14, 17, 20))

# Its numbers.
CHANNELS, LINEAR, UNIT, CAUCHY_SCALE, SATURATION = (slice(place, place + 1) for place in range(5))
TOLD = slice(5, 10)

# Tone.java's.
DARK = 0.005


@dataclass(frozen=True)
class Example:
    planes: Tensor  # half floats, since there are thousands
    numbers: Tensor
    kernel: Tensor

    def crop(self, side: int, random: Random) -> "Example":
        """Anywhere, any way up, and with red and blue perhaps swapped."""
        y, x = random.integers(self.planes.shape[1] - side + 1, size=2).tolist()
        planes, kernel = self.planes[:, y : y + side, x : x + side], self.kernel
        axes = [axis for axis in (-1, -2) if random.random() < 0.5]
        planes, kernel = planes.flip(axes), kernel.flip(axes)
        if random.random() < 0.5:
            planes, kernel = planes.mT, kernel.mT
        if random.random() < 0.3:
            for colour in (DETAIL, TOWARDS_DATA, RESULT, DATA, RESIDUAL, TRUTH):
                planes[colour] = planes[colour].flip(0)
        return replace(self, planes=planes, kernel=kernel)


def registered(truth: Array, result: Array) -> Array:
    """The truth, moved to where the result lies. A kernel that is off centre moves it, and that would reward blur."""
    window = np.outer(np.hanning(truth.shape[1]), np.hanning(truth.shape[2]))
    fixed, moving = (fft.fft2(window * ndimage.gaussian_laplace(each.mean(0), 1.2)) for each in (result, truth))
    shifts = np.arange(-6, 6.01, 0.125)
    down, across = (np.exp(2j * np.pi * np.outer(shifts, fft.fftfreq(side))) for side in fixed.shape)
    likeness = (down @ (fixed * moving.conj()) @ across.T).real
    y, x = (shifts[index] for index in np.unravel_index(likeness.argmax(), likeness.shape))
    # Interpolation softens a little, so a shift that is no more than the estimate's own error is not made.
    if np.hypot(y, x) < 0.2:
        return truth
    return np.stack([ndimage.shift(plane, (y, x), order=5, mode="nearest") for plane in truth])


def prepared(path: Path) -> Example:
    """From the file that TrainingExamples.java writes. Grey is repeated in three channels."""
    values = np.fromfile(path, "<f4")
    width, height, channels, across, down = values[:5].astype(int).tolist()
    numbers = np.concatenate([[channels], values[5:14]])
    planes = values[14 : -across * down].reshape(-1, height, width)
    solved = planes[: 3 * channels].repeat(3 // channels, 0)
    truth = np.load(path.with_suffix(".npy")).astype(float).transpose(2, 0, 1)
    truth = truth.mean(0, keepdims=True) if channels == 1 else truth
    truth = registered(truth, solved[:3].clip(0, 1)).clip(0, 1).repeat(3 // len(truth), 0)
    if numbers[LINEAR]:
        truth = np.sqrt(to_light(truth) + DARK)
    return Example(
        torch.from_numpy(np.concatenate([planes[3 * channels :], solved, truth]).astype(np.float16)),
        torch.from_numpy(numbers).float(),
        torch.from_numpy(values[-across * down :].reshape(down, across).copy()),
    )


def load(path: Path) -> Example:
    """Prepared once, and then mapped from disk."""
    cached = path.with_suffix(".pt")
    if not cached.exists():
        torch.save(vars(prepared(path)), path.with_suffix(".part"))
        path.with_suffix(".part").replace(cached)
    return Example(**torch.load(cached, mmap=True))


@dataclass(frozen=True)
class Batch:
    planes: Tensor
    numbers: Tensor  # with a height and a width of 1
    transfer: Tensor  # the kernels', for planes that are padded

    @staticmethod
    def of(examples: list[Example], padding: int) -> "Batch":
        size = examples[0].planes.shape[1] + padding
        taps = torch.zeros(len(examples), 1, size, size)
        for plane, example in zip(taps, examples, strict=True):
            rows, columns = ((torch.arange(side) - side // 2) % size for side in example.kernel.shape)
            plane[0].index_put_((rows[:, None], columns), example.kernel, accumulate=True)
        return Batch(
            torch.stack([example.planes for example in examples]).float(),
            torch.stack([example.numbers for example in examples])[..., None, None],
            torch.fft.rfft2(taps),
        )
