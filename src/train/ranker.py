"""ranker.py WORK: fits the ranker to the trials in WORK/cases, and writes WORK/ranker.weights. Ranker.java runs it."""

import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import torch
from scipy import linalg
from torch import Tensor, nn
from torch.nn import functional

import layers
from arrays import Array
from examples import registered
from layers import Convolution

# In decibels. A worse result is no worse a choice, and a better one says nothing more.
LEAST_GAIN, MOST_GAIN = -4, 12
HARM = -0.1

# Ranker.java's.
WRECK = 3

# The ranker is the mean of so many perceptrons. Each is fitted without a share of the cases, and is tested on those.
MEMBERS = 8
WIDTH = 32
STEPS = 1200


@dataclass(frozen=True)
class Case:
    way: str
    clues: Array  # a row for each candidate
    gains: Array


def trials(path: Path) -> Iterator[tuple[Array, int, list[tuple[tuple[slice, slice], Array]]]]:
    """From the file that RankerCases.java writes: the clues, the factor, and each part's place, input and result."""
    values, at = np.fromfile(path, "<f4"), 0
    while at < len(values):
        count, factor, parts = values[at : at + 3].astype(int).tolist()
        clues, at, pictures = values[at + 3 : at + 3 + count], at + 3 + count, []
        for _ in range(parts):
            x, y, width, height = values[at : at + 4].astype(int).tolist()
            planes = values[at + 4 : at + 4 + 2 * width * height].reshape(2, height, width)
            pictures.append((np.s_[y : y + height, x : x + width], planes))
            at += 4 + planes.size
        yield clues, factor, pictures


def squared_error(picture: Array, truth: Array) -> float:
    """Where it is least: in place, or with the truth moved to where the picture lies."""
    moved = registered(truth[None], picture[None])[0]
    return min(float(np.mean((picture.clip(0, 1) - each)[6:-6, 6:-6] ** 2)) for each in (truth, moved)) + 1e-8


def measured(path: Path) -> Case:
    case, rows, gains, before = np.load(path.with_suffix(".npz")), [], [], {}
    both = case["planes"].astype(np.float32)
    for clues, factor, parts in trials(path):
        side = len(both[0]) // factor
        picture, truth = (
            both[:, : side * factor, : side * factor].reshape(2, side, factor, side, factor, -1).mean((2, 4))
        )
        errors = []
        for index, (place, (given, result)) in enumerate(parts):
            sharp = truth[place][..., abs(picture[place] - given[..., None]).mean((0, 1)).argmin()]
            if index not in before:
                before[index] = squared_error(given, sharp)
            errors.append(squared_error(result, sharp))
        rows.append(clues)
        gains.append(10 * np.log10(sum(before.values()) / sum(errors)))
    return Case(str(case["way"]), np.array(rows), np.clip(gains, LEAST_GAIN, -1 if case["sharp"] else MOST_GAIN))


def load(path: Path) -> Case:
    """Measured once."""
    cached = path.with_suffix(".gains.npz")
    if not cached.exists():
        np.savez(cached, **vars(measured(path)))
    stored = np.load(cached)
    return Case(str(stored["way"]), stored["clues"], stored["gains"])


def fitted(clues: Tensor, gains: Tensor, owners: Tensor) -> nn.Sequential:
    """To the gains; to their differences within a case, which decide the choice; and to whether they do harm."""
    member = nn.Sequential(
        nn.Linear(clues.shape[1], WIDTH), nn.ReLU(), nn.Linear(WIDTH, WIDTH), nn.ReLU(), nn.Linear(WIDTH, 2)
    )
    adam = torch.optim.AdamW(member.parameters(), weight_decay=0.3)
    counts = torch.bincount(owners).clamp(min=1)
    weights = counts[owners] ** -0.5
    for step in range(STEPS):
        adam.param_groups[0]["lr"] = 0.01 * (1 - step / STEPS)
        gain, harm = member(clues + 0.12 * torch.randn_like(clues)).T
        errors = gain - gains
        within = errors - (torch.zeros(len(counts)).index_add(0, owners, errors) / counts)[owners]
        loss = (
            0.5 * functional.huber_loss(gain, gains, reduction="none")
            + 2 * functional.huber_loss(within, torch.zeros_like(within), reduction="none", delta=0.5)
            + functional.binary_cross_entropy_with_logits(harm, (gains < HARM).float(), reduction="none")
        )
        adam.zero_grad()
        torch.autograd.backward((weights * loss).sum() / weights.sum())
        adam.step()
    return member.requires_grad_(False)


def merged(members: list[nn.Sequential], mean: Tensor, deviation: Tensor) -> nn.Module:
    """One wide perceptron that gives the members' mean, from clues that are not standardised."""
    first, second, last = ([each.state_dict()[f"{at}.weight"] for each in members] for at in (0, 2, 4))
    biases = [torch.stack([each.state_dict()[f"{at}.bias"] for each in members]) for at in (0, 2, 4)]
    entry = torch.cat(first) / deviation
    middle = torch.from_numpy(linalg.block_diag(*second))
    matrices = [entry, middle, functional.pad(torch.cat(last, 1) / len(members), (0, 0, 0, 14))]
    offsets = [biases[0].flatten() - entry @ mean, biases[1].flatten(), functional.pad(biases[2].mean(0), (0, 14))]
    whole = [Convolution(matrix.shape[1], matrix.shape[0], 1) for matrix in matrices]
    for layer, matrix, offset in zip(whole, matrices, offsets, strict=True):
        layer.weight.data, layer.bias.data = matrix, offset
    return nn.Sequential(*whole)


def report(cases: list[Case], worths: list[Tensor]) -> Iterator[str]:
    chosen = np.array([c.gains[w.argmax()] if w.max() > 0 else 0 for c, w in zip(cases, worths, strict=True)])
    best, ways = np.array([max(0, case.gains.max()) for case in cases]), np.array([case.way for case in cases])
    for way in (*np.unique(ways), "all"):
        own = (ways == way) | (way == "all")
        yield (
            f"{way}: {own.sum()} cases, {chosen[own].mean():+.2f} dB of {best[own].mean():+.2f} on offer;"
            f" {np.mean(chosen[own] == 0):.0%} left, {np.mean(chosen[own] < -0.3):.1%} made worse by 0.3 dB"
        )


def main(work: Path) -> None:
    cases = [load(path) for path in sorted((work / "cases").glob("*.tried")) if path.stat().st_size]
    clues, gains = (
        torch.from_numpy(np.concatenate([vars(c)[part] for c in cases])).float() for part in ("clues", "gains")
    )
    counts = [len(case.gains) for case in cases]
    owners = torch.arange(len(cases)).repeat_interleave(torch.tensor(counts))
    mean, deviation = clues.mean(0), clues.std(0) + 0.05
    standard, members, worths = (clues - mean) / deviation, [], torch.zeros(len(clues))
    torch.manual_seed(1)
    for number in range(MEMBERS):
        tested = owners % MEMBERS == number
        members.append(fitted(standard[~tested], gains[~tested], owners[~tested]))
        gain, harm = members[-1](standard[tested]).T
        worths[tested] = gain - WRECK * harm.sigmoid()
    layers.write(merged(members, mean, deviation), work / "ranker.weights")
    print(*report(cases, list(torch.split(worths, counts))), sep="\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
