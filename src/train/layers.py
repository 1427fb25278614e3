"""The layers that the program can run, and the file from which it reads their weights."""

from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

# Where the processor has it, training takes half the time in bfloat16. Tests use 32 bits, as the program does.
HAS_BFLOAT16 = bool(torch.cpu.get_capabilities().get("avx512_bf16"))


def precision() -> torch.autocast:
    return torch.autocast("cpu", enabled=HAS_BFLOAT16 and torch.is_grad_enabled())


class Convolution(nn.Module):
    """Its weights are a matrix, which is what Muon takes. With a side of 2 it halves the picture."""

    def __init__(self, inputs: int, outputs: int, side: int, gain: float = 1) -> None:
        super().__init__()
        self.shape = (outputs, side, inputs)
        self.weight = nn.Parameter(torch.randn(outputs, inputs * side**2) * gain / (inputs * side**2) ** 0.5)
        self.bias = nn.Parameter(torch.zeros(outputs))

    def forward(self, planes: Tensor) -> Tensor:
        outputs, side, inputs = self.shape
        taps = self.weight.view(outputs, side, side, inputs).permute(0, 3, 1, 2)
        return functional.conv2d(planes, taps, self.bias, 2 - side % 2, (side - 1) // 2)


def doubled(planes: Tensor) -> Tensor:
    """Each quarter of the channels becomes one pixel of a square of four, row by row."""
    count, channels, height, width = planes.shape
    squares = planes.permute(0, 2, 3, 1).reshape(count, height, width, 2, channels // 2).transpose(2, 3)
    return squares.reshape(count, 2 * height, 2 * width, channels // 4).permute(0, 3, 1, 2)


class Block(nn.Module):
    def __init__(self, width: int) -> None:
        super().__init__()
        self.first, self.second = Convolution(width, width, 3, 1.4), Convolution(width, width, 3, 0.3)

    def forward(self, planes: Tensor) -> Tensor:
        change: Tensor = self.second(self.first(planes).relu_())
        return planes + change


class Level(nn.Module):
    """One size of a U-Net, with the smaller ones inside it. Its layers are listed in the order in which they act."""

    def __init__(self, widths: tuple[int, ...]) -> None:
        super().__init__()
        width, *smaller = widths
        self.before = Block(width)
        self.inner = (
            nn.Sequential(
                Convolution(width, smaller[0], 2), Level(widths[1:]), Convolution(smaller[0], 4 * width, 1, 0.5)
            )
            if smaller
            else None
        )
        self.after = Block(width)

    def forward(self, planes: Tensor) -> Tensor:
        planes = self.before(planes)
        result: Tensor = self.after(planes if self.inner is None else planes + doubled(self.inner(planes)))
        return result


def convolutions(network: nn.Module) -> list[Convolution]:
    return [layer for layer in network.modules() if isinstance(layer, Convolution)]


def write(network: nn.Module, path: Path) -> None:
    """For each layer, little-endian: outputs, side and inputs as shorts; then weights and biases as half floats."""
    with path.with_suffix(".part").open("wb") as file:
        for layer in convolutions(network):
            np.array(layer.shape, "<i2").tofile(file)
            for values in (layer.weight, layer.bias):
                values.detach().numpy().astype("<f2").tofile(file)
    path.with_suffix(".part").replace(path)


def read(network: nn.Module, path: Path) -> None:
    with path.open("rb") as file:
        for layer in convolutions(network):
            if tuple(np.fromfile(file, "<i2", 3)) != layer.shape:
                raise SystemExit(f"{path}: these are the weights of another network")
            for values in (layer.weight, layer.bias):
                values.data.copy_(torch.from_numpy(np.fromfile(file, "<f2", values.numel())).view_as(values))
