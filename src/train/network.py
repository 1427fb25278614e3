"""The prior: a network that gives the target z and each pixel's weight μ, and the data step that follows it."""

import torch
from torch import Tensor, nn
from torch.nn import functional

from examples import DATA_SLOPE, FEATURES, RESIDUAL, RESULT, SCENE_SLOPE

# At a half, a quarter and an eighth of the picture's size.
WIDTHS = (32, 48, 96)

USUAL_MU = 0.1


class Convolution(nn.Module):
    """Its weights are a matrix, which is what Muon takes."""

    def __init__(self, inputs: int, outputs: int, side: int, gain: float = 1, stride: int = 1) -> None:
        super().__init__()
        self.side, self.stride = side, stride
        self.weight = nn.Parameter(torch.randn(outputs, inputs * side**2) * gain / (inputs * side**2) ** 0.5)
        self.bias = nn.Parameter(torch.zeros(outputs))

    def forward(self, planes: Tensor) -> Tensor:
        taps = self.weight.view(len(self.weight), self.side, self.side, -1).permute(0, 3, 1, 2)
        return functional.conv2d(planes, taps, self.bias, self.stride, (self.side - 1) // 2)


class Block(nn.Module):
    def __init__(self, width: int) -> None:
        super().__init__()
        self.first, self.second = Convolution(width, width, 3, 1.4), Convolution(width, width, 3, 0.3)

    def forward(self, planes: Tensor) -> Tensor:
        change: Tensor = self.second(self.first(planes).relu())
        return planes + change


class Level(nn.Module):
    """One size of a U-Net, with all the smaller ones inside it."""

    def __init__(self, widths: tuple[int, ...]) -> None:
        super().__init__()
        width, *smaller = widths
        self.before, self.after = Block(width), Block(width)
        self.inner = (
            nn.Sequential(
                Convolution(width, smaller[0], 2, stride=2),
                Level(widths[1:]),
                Convolution(smaller[0], 4 * width, 1, 0.5),
                nn.PixelShuffle(2),
            )
            if smaller
            else None
        )

    def forward(self, planes: Tensor) -> Tensor:
        planes = self.before(planes)
        result: Tensor = self.after(planes if self.inner is None else planes + self.inner(planes))
        return result


class Prior(nn.Module):
    """It has no normalisation, so a pixel depends only on those near it, and tiles can join without a seam."""

    def __init__(self) -> None:
        super().__init__()
        self.entry = Convolution(FEATURES.stop, WIDTHS[0], 2, stride=2)
        self.body = Level(WIDTHS)
        # It begins by changing nothing.
        self.exit = Convolution(WIDTHS[0], 4 * 4, 3, 0)

    def forward(self, planes: Tensor) -> tuple[Tensor, Tensor]:
        """z − x, and μ. The sides are multiples of 8."""
        features = planes[:, FEATURES].contiguous(memory_format=torch.channels_last)
        out = functional.pixel_shuffle(self.exit(self.body(self.entry(features))), 2)
        return out[:, :3] / 10, USUAL_MU * torch.exp(4 * torch.tanh(out[:, 3:] / 4))


def data_step(planes: Tensor, transfer: Tensor, change: Tensor, mu: Tensor, steps: int = 4) -> Tensor:
    """The e that minimises ‖Je − r‖² + Σ μᵢ(e − change)ᵢ², where J is the blur as it acts on a change in stored values.

    This stands in for the program's last sweeps: a few steps of conjugate gradients, through which μ can be learned.
    The transfer function is for planes that are padded by the kernel's reach.
    """
    height, width = planes.shape[2:]
    size = (transfer.shape[2], 2 * (transfer.shape[3] - 1))
    scene_slope, data_slope = planes[:, SCENE_SLOPE], planes[:, DATA_SLOPE]

    def filtered(values: Tensor, gains: Tensor) -> Tensor:
        whole: Tensor = torch.fft.irfft2(torch.fft.rfft2(values, size) * gains, size)
        return whole[..., :height, :width]

    def forward(values: Tensor) -> Tensor:
        return data_slope * filtered(scene_slope * values, transfer)

    def back(values: Tensor) -> Tensor:
        return scene_slope * filtered(data_slope * values, transfer.conj())

    def dot(first: Tensor, second: Tensor) -> Tensor:
        return (first * second).sum((1, 2, 3), keepdim=True) + 1e-12

    diagonal = mu + USUAL_MU
    descent = back(planes[:, RESIDUAL] - forward(change))
    direction = descent / diagonal
    length = dot(descent, direction)
    for _ in range(steps):
        product = back(forward(direction)) + mu * direction
        step = length / dot(direction, product)
        change, descent = change + step * direction, descent - step * product
        earlier, length = length, dot(descent, descent / diagonal)
        direction = descent / diagonal + length / earlier * direction
    return change


def transfer_of(kernel: Tensor, size: int) -> Tensor:
    """With the kernel's middle at the origin."""
    down, across = kernel.shape
    plane = functional.pad(kernel, (0, size - across, 0, size - down)).roll((-(down // 2), -(across // 2)), (0, 1))
    transfer: Tensor = torch.fft.rfft2(plane)
    return transfer[None]


def restored(prior: Prior, planes: Tensor, transfer: Tensor) -> tuple[Tensor, Tensor]:
    """z, and the picture after the data step."""
    change, mu = prior(planes)
    result = planes[:, RESULT]
    return result + change, result + data_step(planes, transfer, change, mu)
