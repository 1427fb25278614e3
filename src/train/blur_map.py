"""blur_map.py PICTURES WORK SHOTS STEPS [WEIGHTS]: trains the blur map. BlurMap.java is its twin."""

import sys
from pathlib import Path

import numpy as np
import torch
from numpy.typing import NDArray
from scipy import ndimage
from torch import Tensor, nn
from torch.nn import functional

import layers
import learning
import scenes
from arrays import LUMA, Array, Random
from blurs import Kind
from layers import Block, Convolution, Level
from shots import shot
from simulate import is_held_out

CELL = 8

# The classes of spread: the first, and the factor from each to the next.
SIZES = 20
LEAST_SPREAD = 0.33
STEP = 1.22

# A size's class is stored in eighths.
EIGHTHS = 8

SIDE = 192
LONGEST = 72
BATCH = 14
CROP = 112


def features(grey: Array) -> Array:
    """Three bands, each over its local strength; those strengths; and the brightness."""
    boxes = [grey, *(ndimage.uniform_filter(grey, side) for side in (3, 9, 27))]
    planes = [boxes[-1] - 0.5]
    for finer, coarser in zip(boxes, boxes[1:], strict=False):
        power = ndimage.uniform_filter((finer - coarser) ** 2, 17).clip(0) + 1e-6
        planes += [(finer - coarser) / np.sqrt(power), np.log(power) / 4 + 2.3]
    return np.stack(planes)


class Map(nn.Sequential):
    """For each cell, the logits of the sizes and of the kinds, and that of a mark."""

    def __init__(self) -> None:
        super().__init__(
            *(Convolution(7, 16, 2), Block(16), Convolution(16, 32, 2), Block(32)),
            *(Convolution(32, 48, 2), Level((48, 64)), Convolution(48, 32, 1, 0.1)),
        )


def example(number: int, pictures: list[Path], folder: Path) -> NDArray[np.uint8]:
    """The planes of the grey picture, the size, the kind and the marks. Made once."""
    path = folder / f"{number:06}.npy"
    if not path.exists():
        own = [each for place, each in enumerate(pictures) if is_held_out(place) == is_held_out(number)]
        made = shot(own, SIDE, LONGEST, np.random.default_rng([1, number]))
        picture = made.picture()
        size = (np.log(np.maximum(made.spread, LEAST_SPREAD) / LEAST_SPREAD) / np.log(STEP)).clip(0, SIZES - 1)
        grey = picture @ LUMA if picture.shape[2] == 3 else picture[..., 0]
        planes = np.round([255 * grey, EIGHTHS * size, made.kind, made.marks > 0.25]).astype(np.uint8)
        np.save(path.with_suffix(".part.npy"), planes)
        path.with_suffix(".part.npy").replace(path)
    loaded: NDArray[np.uint8] = np.load(path)
    return loaded


def cropped(planes: NDArray[np.uint8], random: Random) -> NDArray[np.uint8]:
    """Anywhere, and any way up."""
    y, x = random.integers(SIDE - CROP + 1, size=2)
    crop = np.rot90(planes[:, y : y + CROP, x : x + CROP], int(random.integers(4)), (1, 2))
    return crop[:, ::-1] if random.random() < 0.5 else crop


def answers(network: nn.Module, crops: list[NDArray[np.uint8]]) -> tuple[list[Tensor], list[Tensor]]:
    """The logits of size, kind and mark, and their truths."""
    inputs = np.stack([features(crop[0].astype(np.float32) / 255) for crop in crops])
    with layers.precision():
        logits = network(torch.from_numpy(inputs).contiguous(memory_format=torch.channels_last)).float()
    labels = torch.from_numpy(np.stack(crops)).float()
    size, kind = labels[:, 1:3, CELL // 2 :: CELL, CELL // 2 :: CELL].unbind(1)
    marked = functional.max_pool2d(labels[:, 3], CELL)
    sizes, kinds, mark = logits[:, :SIZES], logits[:, SIZES : SIZES + len(Kind)], logits[:, SIZES + len(Kind)]
    return [sizes, kinds, mark], [size / EIGHTHS, kind.long(), marked]


def loss_of(logits: list[Tensor], truths: list[Tensor]) -> Tensor:
    """A size's truth is shared between the two nearest classes."""
    shares = (1 - (truths[0][:, None] - torch.arange(SIZES).view(-1, 1, 1)).abs()).clamp(min=0)
    return (
        functional.cross_entropy(logits[0], shares)
        + functional.cross_entropy(logits[1], truths[1])
        + 4 * functional.binary_cross_entropy_with_logits(logits[2], truths[2])
    )


def report(network: nn.Module, examples: list[NDArray[np.uint8]]) -> str:
    (sizes, kinds, mark), (size, kind, marked) = answers(network, examples)
    near = ((sizes.argmax(1) - size).abs() <= 1).float().mean()
    right = (kinds.argmax(1) == kind).float().mean()
    found = (mark > 0).float()
    return (
        f"of the cells {near:.1%} within a size, {right:.1%} of the right kind; marks:"
        f" {(found * marked).sum() / marked.sum():.0%} found, {(found * marked).sum() / found.sum():.0%} of those right"
    )


def main(folder: Path, work: Path, count: int, steps: int, start: Path | None) -> None:
    pictures = scenes.pictures_in(folder)
    (work / "shots").mkdir(parents=True, exist_ok=True)
    examples = [example(number, pictures, work / "shots") for number in range(count)]
    taught, tested = ([each for n, each in enumerate(examples) if is_held_out(n) == held] for held in (False, True))

    def loss(network: Map, random: Random) -> Tensor:
        return loss_of(
            *answers(network, [cropped(taught[i], random) for i in random.integers(len(taught), size=BATCH)])
        )

    torch.manual_seed(1)
    torch.set_flush_denormal(True)
    network = Map()
    if start:
        layers.read(network, start)
    learning.train(network, work, steps, loss, lambda mean: report(mean, tested[:200]))


if __name__ == "__main__":
    given = Path(sys.argv[5]) if sys.argv[5:] else None
    main(Path(sys.argv[1]), Path(sys.argv[2]), int(sys.argv[3]), int(sys.argv[4]), given)
