"""train.py WORK STEPS: trains on WORK/examples, goes on from WORK/state.pt, and keeps the best in WORK/best.npz."""

import sys
import time
from pathlib import Path

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from examples import RESULT, TRUTH, Example, load
from network import Prior, restored, transfer_of
from simulate import is_held_out

BATCH = 8
CROP = 96

# Added to a crop for the data step's transforms. Most kernels reach no further.
PADDING = 32

# A crop's rim lacks its surroundings, and is not scored.
RIM = 8

MUON_RATE = 0.008
ADAM_RATE = 0.002
WARM_UP = 50
TEST_EVERY = 500
MOST_TESTED = 160


def batch(examples: list[Example], corners: list[tuple[int, int]], side: int) -> tuple[Tensor, Tensor]:
    parts = [each.planes[:, y : y + side, x : x + side] for each, (y, x) in zip(examples, corners, strict=True)]
    return torch.stack(parts).float(), torch.stack([transfer_of(each.kernel, side + PADDING) for each in examples])


def inner(planes: Tensor) -> Tensor:
    return planes[..., RIM:-RIM, RIM:-RIM]


def decibels(picture: Tensor, truth: Tensor) -> Tensor:
    """Each example's PSNR, but under 50. As a loss it counts a clean example as much as a poor one."""
    return -10 * torch.log10(inner(picture - truth).square().mean((1, 2, 3)) + 1e-5)


def texture(picture: Tensor) -> Tensor:
    """The local strength of the finest detail. Squared error alone would smooth it away, which looks like wax."""
    detail = picture - functional.avg_pool2d(picture, 3, 1, 1)
    return (functional.avg_pool2d(inner(detail).square().mean(1), 8) + 1e-5).sqrt()


def loss(prior: Prior, planes: Tensor, transfer: Tensor) -> Tensor:
    target, picture = restored(prior, planes, transfer)
    truth = planes[:, TRUTH]
    waxiness = (texture(picture).log() - texture(truth).log()).abs().mean()
    return waxiness - decibels(picture, truth).mean() - 0.25 * decibels(target, truth).mean()


@torch.no_grad()
def gains(prior: Prior, examples: list[Example]) -> Tensor:
    """Over the prior `edges`, on whole examples."""
    found = []
    for example in examples:
        planes, transfer = batch([example], [(0, 0)], example.planes.shape[1])
        picture, truth = restored(prior, planes, transfer)[1].clamp(0, 1), planes[:, TRUTH]
        found.append(decibels(picture, truth) - decibels(planes[:, RESULT], truth))
    return torch.cat(found)


def optimisers(prior: Prior) -> list[tuple[torch.optim.Optimizer, float]]:
    """Muon for the hidden convolutions, and Adam for the rest; each with its rate."""
    hidden = [weights for weights in prior.body.parameters() if weights.ndim == 2]
    others = [weights for weights in prior.parameters() if all(weights is not each for each in hidden)]
    return [(torch.optim.Muon(hidden, weight_decay=0.01), MUON_RATE), (torch.optim.Adam(others), ADAM_RATE)]


def learn(
    prior: Prior, rates: list[tuple[torch.optim.Optimizer, float]], examples: list[Example], step: int, share: float
) -> None:
    """One step, at this share of the rates. Its batch depends on its number alone, so a run that goes on repeats."""
    random = np.random.default_rng(step)
    chosen = [examples[index] for index in random.integers(len(examples), size=BATCH)]
    corners = [(y, x) for y, x in random.integers(chosen[0].planes.shape[1] - CROP + 1, size=(BATCH, 2)).tolist()]
    prior.zero_grad()
    torch.autograd.backward(loss(prior, *batch(chosen, corners, CROP)))
    torch.nn.utils.clip_grad_norm_(prior.parameters(), 5)
    for optimiser, rate in rates:
        optimiser.param_groups[0]["lr"] = rate * share
        optimiser.step()


def main(work: Path, steps: int) -> None:
    solved = [path for path in sorted((work / "examples").glob("*.solved")) if path.stat().st_size]
    taught = [load(path) for path in solved if not is_held_out(int(path.stem))]
    tested = [load(path) for path in solved if is_held_out(int(path.stem))][:MOST_TESTED]
    stored = torch.tensor([example.stored for example in tested])

    torch.manual_seed(1)
    prior, first, best, began = Prior(), 0, -np.inf, time.monotonic()
    rates = optimisers(prior)
    if (work / "state.pt").exists():
        first, best, weights, states = torch.load(work / "state.pt")
        prior.load_state_dict(weights)
        for (optimiser, _), state in zip(rates, states, strict=True):
            optimiser.load_state_dict(state)

    for step in range(first + 1, steps + 1):
        learn(prior, rates, taught, step, min(step / WARM_UP, 1 - (step - 1) / steps))
        if step % TEST_EVERY == 0 or step == steps:
            gain = gains(prior, tested)
            print(
                f"step {step}, {(time.monotonic() - began) / 60:.0f} min: {gain[stored].mean():+.2f} dB if stored,"
                f" {gain[~stored].mean():+.2f} in light, least {gain.min():+.2f}",
                flush=True,
            )
            if gain.mean() > best:
                best = float(gain.mean())
                np.savez(
                    work / "best.npz", **{name: values.half().numpy() for name, values in prior.state_dict().items()}
                )
            torch.save((step, best, prior.state_dict(), [each.state_dict() for each, _ in rates]), work / "state.part")
            (work / "state.part").replace(work / "state.pt")


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]))
