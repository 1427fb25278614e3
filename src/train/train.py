"""train.py WORK STEPS [WEIGHTS]: trains the prior on WORK/examples, from nothing or from these weights."""

import sys
from pathlib import Path

import torch
from torch import Tensor, nn
from torch.nn import functional

import layers
import learning
from arrays import Random
from examples import LINEAR, RESULT, TOLD, TRUTH, Batch, Example, load
from network import Prior, data_step
from simulate import is_held_out

BATCH = 6
CROP = 104

# Added to a crop for the data step's transforms. Most kernels reach no further.
PADDING = 24

# A crop's rim lacks its surroundings, and is not scored.
RIM = 8

MOST_TESTED = 100

# The share of the usual rates for a run that begins from given weights, so that it forgets little.
REFINING = 0.12


def errors(picture: Tensor, truth: Tensor, pooled: int = 1) -> Tensor:
    """Squared, as the picture is shown. Stray light above white counts a little, so that it can be unlearned."""
    shown = picture.clamp(max=1) + 0.1 * (picture - 1).clamp(0, 1) * (truth < 0.98)
    return functional.avg_pool2d((shown - truth)[..., RIM:-RIM, RIM:-RIM], pooled).square().mean(1)


def decibels(squares: Tensor, floor: float = 1e-5) -> Tensor:
    """As a loss, PSNR counts a clean example as much as a poor one."""
    return -10 * torch.log10(squares + floor)


def slopes(picture: Tensor) -> Tensor:
    grey = picture.clamp(max=1).mean(1)[..., RIM - 1 : -RIM, RIM - 1 : -RIM]
    return torch.stack([grey.diff(dim=1)[:, :, 1:], grey.diff(dim=2)[:, 1:]], 1)


def texture_error(picture: Tensor, truth: Tensor) -> Tensor:
    """In the local strength of the finest detail. Squared error alone would smooth that away, which looks like wax.

    Too little counts only as far as the detail is the truth's own, or speckle would do in its place.
    """
    own, true = slopes(picture), slopes(truth)
    strength, wanted, shared = (functional.avg_pool2d(each.sum(1), 8) for each in (own**2, true**2, own * true))
    excess = ((strength + 1e-4) / (wanted + 1e-4)).log() / 2
    correlation = (shared / (strength * wanted + 1e-12).sqrt()).clamp(min=0).detach()
    return (excess.relu() + correlation * (-excess).relu()).mean()


def loss_of(prior: Prior, batch: Batch) -> Tensor:
    """The PSNR of small squares counts too, since ripples in a sky show far more than their share of the error.

    So does that of their means, since a dimmed highlight does too.
    """
    target, mu = prior(batch)
    picture, truth = data_step(batch, target, mu), batch.planes[:, TRUTH]
    squares = errors(picture, truth)
    return (
        0.8 * texture_error(picture, truth)
        - 0.8 * decibels(squares.mean((1, 2))).mean()
        - 0.2 * decibels(functional.avg_pool2d(squares, 11), 3e-5).mean()
        - 0.15 * decibels(errors(picture, truth, 8).mean((1, 2))).mean()
        - 0.05 * decibels(errors(target, truth).mean((1, 2))).mean()
    )


def report(prior: nn.Module, examples: list[Example]) -> str:
    """The gain over the prior `edges`, on whole examples."""
    kinds: dict[str, list[float]] = {}
    for example in examples:
        batch = Batch.of([example], 32)
        picture, truth = data_step(batch, *prior(batch)), batch.planes[:, TRUTH]
        after, before = (
            decibels(errors(each.clamp(0, 1), truth).mean()) for each in (picture, batch.planes[:, RESULT])
        )
        kind = "in light" if example.numbers[LINEAR] else "in JPEGs" if example.numbers[TOLD][1] else "in the rest"
        kinds.setdefault(kind, []).append(float(after - before))
    return ", ".join(
        f"{sum(gains) / len(gains):+.2f} dB {kind} (least {min(gains):+.2f})" for kind, gains in sorted(kinds.items())
    )


def main(work: Path, steps: int, start: Path | None) -> None:
    examples: dict[Path, Example] = {}

    def look(held_out: bool) -> list[Example]:
        """Examples may be added while it runs."""
        solved = [path for path in sorted((work / "examples").glob("*.solved")) if path.stat().st_size]
        examples.update({path: load(path) for path in solved if path not in examples})
        return [examples[path] for path in solved if is_held_out(int(path.stem)) == held_out]

    taught = look(held_out=False)

    def loss(prior: Prior, random: Random) -> Tensor:
        chosen = [taught[index].crop(CROP, random) for index in random.integers(len(taught), size=BATCH)]
        return loss_of(prior, Batch.of(chosen, PADDING))

    def test(prior: nn.Module) -> str:
        taught[:] = look(held_out=False)
        return f"{len(taught)} examples; {report(prior, look(held_out=True)[:MOST_TESTED])}"

    torch.manual_seed(1)
    torch.set_flush_denormal(True)
    prior = Prior()
    if start:
        layers.read(prior, start)
    learning.train(prior, work, steps, loss, test, REFINING if start else 1)


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]), Path(sys.argv[3]) if sys.argv[3:] else None)
