"""The prior: a network that gives the target z and each pixel's weight μ, and the data step that follows it."""

import torch
from torch import Tensor, nn

from examples import (
    BANDS,
    CAUCHY_SCALE,
    CHANNELS,
    DARK,
    DATA,
    FEATURES,
    LINEAR,
    MISFIT,
    RESIDUAL,
    RESULT,
    SATURATION,
    TOLD,
    TOWARDS_DATA,
    UNIT,
    Batch,
)
from layers import Convolution, Level, doubled, precision

# At a half, a quarter and an eighth of the picture's size.
WIDTHS = (32, 48, 96)

USUAL_MU = 0.2
MU_RANGE = 3.5

# LearnedPrior.java has the reasons.
MOST_BEYOND = 10
NO_MISFIT, FAINT_MISFIT = -2.4, 0.6


class Prior(nn.Module):
    """It has no normalisation, so a pixel depends only on those near it. LearnedPrior.java is its twin."""

    def __init__(self) -> None:
        super().__init__()
        self.entry = Convolution(16, WIDTHS[0], 2)
        self.body = Level(WIDTHS)
        # It begins by changing nothing.
        self.exit = Convolution(WIDTHS[0], 4 * 8, 3, 0)

    def forward(self, batch: Batch) -> tuple[Tensor, Tensor]:
        """z and μ. The sides are multiples of 8."""
        planes, numbers = batch.planes, batch.numbers
        told = numbers[:, TOLD].expand(-1, -1, *planes.shape[2:])
        features = torch.cat([planes[:, FEATURES], told], 1).contiguous(memory_format=torch.channels_last)
        with precision():
            outputs = doubled(self.exit(self.body(self.entry(features)))).float().contiguous()
        colour, retreat, gates, mu = torch.split(outputs, [3, 1, 3, 1], 1)
        colour = torch.where(numbers[:, CHANNELS] == 1, colour.mean(1, keepdim=True), colour)
        change = colour + retreat * planes[:, TOWARDS_DATA] + (gates * planes[:, BANDS]).sum(1, keepdim=True)
        to_data = 2 * planes[:, TOWARDS_DATA]
        change = change.clamp(to_data.clamp(max=0) - MOST_BEYOND, to_data.clamp(min=0) + MOST_BEYOND)
        change = change * ((planes[:, MISFIT] - NO_MISFIT) / FAINT_MISFIT).clamp(max=1)
        shown = planes[:, RESULT].clamp(max=1)
        target = shown + numbers[:, UNIT] * change
        # What stays white keeps its light above white.
        excess = (planes[:, RESULT] - shown) * (10 * target.detach() - 9).clamp(0, 1)
        return target + excess, USUAL_MU * torch.exp(MU_RANGE * torch.tanh(mu / MU_RANGE))


def filtered(values: Tensor, transfer: Tensor) -> Tensor:
    size = (transfer.shape[2],) * 2
    whole: Tensor = torch.fft.irfft2(torch.fft.rfft2(values, size) * transfer, size)
    return whole[..., : values.shape[2], : values.shape[3]]


def least_squares(transfer: Tensor, before: Tensor, after: Tensor, misfit: Tensor, mu: Tensor, steps: int) -> Tensor:
    """The e that minimises ‖after · C(before · e) − misfit‖² + Σ μᵢeᵢ², by so many steps of conjugate gradients."""

    def dot(first: Tensor, second: Tensor) -> Tensor:
        return (first * second).sum((1, 2, 3), keepdim=True) + 1e-12

    def back(values: Tensor) -> Tensor:
        return before * filtered(after * values, transfer.conj())

    diagonal = mu + 0.1 * (1 + (before * after).square())
    descent = back(misfit)
    direction, change = descent / diagonal, torch.zeros_like(misfit)
    length = dot(descent, direction)
    for left in reversed(range(steps)):
        blurred = after * filtered(before * direction, transfer)
        step = length / (dot(blurred, blurred) + dot(direction, mu * direction))
        change = change + step * direction
        if left:
            descent = descent - step * (back(blurred) + mu * direction)
            earlier, length = length, dot(descent, descent / diagonal)
            direction = descent / diagonal + length / earlier * direction
    return change


def data_step(batch: Batch, target: Tensor, mu: Tensor, steps: int = 4) -> Tensor:
    """Stands in for the program's last sweeps, so that μ can be learned. To save time it moves all channels alike."""
    planes, numbers = batch.planes, batch.numbers
    linear = numbers[:, LINEAR]

    def solved(tones: Tensor) -> Tensor:
        return tones + linear * (tones.square() - DARK - tones)

    data = solved(planes[:, DATA])
    moved = (solved(target) - solved(planes[:, RESULT])).mean(1, keepdim=True)
    residual = planes[:, RESIDUAL] - filtered(moved, batch.transfer)
    with torch.no_grad():
        slope = 1 / (1 + linear * (planes[:, DATA] + ((data - residual).clamp(min=0) + DARK).sqrt() - 1))
        believed = (data < numbers[:, SATURATION]) | (torch.minimum(residual, planes[:, RESIDUAL]) > 0)
        slope *= believed
        root = ((slope * residual / numbers[:, CAUCHY_SCALE]).square().mean(1, keepdim=True) + 1).rsqrt()
        before = 1 + linear * (2 * target.clamp(min=DARK**0.5).mean(1, keepdim=True) - 1)
    misfit = root * (slope * residual).mean(1, keepdim=True)
    return target + least_squares(batch.transfer, before, root * slope.mean(1, keepdim=True), misfit, mu, steps)
