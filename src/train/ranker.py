"""ranker.py WORK: fits the ranker to the trials in WORK/cases, and writes WORK/ranker.weights. Ranker.java runs it."""

import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import torch
from scipy import linalg, ndimage, signal
from torch import Tensor, nn
from torch.nn import functional

import layers
from arrays import Array
from blur_map import SIZES, Map, features
from examples import registered
from layers import Convolution

# In decibels. A worse result is no worse a choice, and a better one says nothing more.
LEAST_GAIN, MOST_GAIN = -4, 12
HARM = -0.1

# A kernel that is off centre moves a result by up to so many pixels.
REACH = 20

# The blur map's classes of spread up to 0.75 pixels.
MAP_WEIGHTS = Path(__file__).parents[1] / "main/resources/acutance/survey/map.weights"
SHARP_SIZES = 5

# Ranker.java's.
WRECK = 5

# The ranker is the mean of so many perceptrons. Each is fitted without a share of the cases, and is tested on those.
MEMBERS = 8
WIDTH = 32
STEPS = 500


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


def squared_error(picture: Array, around: Array) -> float:
    """Against the truth, which has a margin of REACH: in place, or moved to where the picture lies, if that is less."""
    height, width = picture.shape
    bands = [ndimage.gaussian_laplace(each, 1.5) for each in (around, picture)]
    likeness = signal.correlate(*bands, "valid", "fft")
    y, x = np.unravel_index(likeness.argmax(), likeness.shape)
    truths = [around[top : top + height, left : left + width] for top, left in ((REACH, REACH), (y, x))]
    truths.append(registered(truths[1][None], picture[None])[0])
    return min(float(np.mean((picture.clip(0, 1) - each)[6:-6, 6:-6] ** 2)) for each in truths) + 1e-8


def is_soft(truths: list[Array], network: Map) -> bool:
    """Whether the photograph was out of focus there to begin with. Sharpening that would count as harm."""
    with torch.no_grad():
        crops = [each[: len(each) // 16 * 16, : each.shape[1] // 16 * 16] for each in truths]
        sizes = torch.cat([network(torch.from_numpy(features(each))[None])[0, :SIZES].flatten(1) for each in crops], 1)
    return float(sizes.softmax(0)[:SHARP_SIZES].sum(0).quantile(0.75)) < 0.5


def measured(path: Path, network: Map) -> Case:
    """It has no candidates if it has no truth to speak of."""
    case, rows, gains, before, truths = np.load(path.with_suffix(".npz")), [], [], {}, []
    both = case["planes"].astype(np.float32)
    for clues, factor, parts in trials(path):
        side = len(both[0]) // factor
        picture, truth = (
            both[:, : side * factor, : side * factor].reshape(2, side, factor, side, factor, -1).mean((2, 4))
        )
        errors = []
        for index, ((down, across), (given, result)) in enumerate(parts):
            channel = truth[..., abs(picture[down, across] - given[..., None]).mean((0, 1)).argmin()]
            around = np.pad(channel, REACH, "edge")[
                down.start : down.stop + 2 * REACH, across.start : across.stop + 2 * REACH
            ]
            if index not in before:
                before[index] = squared_error(given, around)
                truths.append(channel[down, across])
            errors.append(squared_error(result, around))
        rows.append(clues)
        gains.append(10 * np.log10(sum(before.values()) / sum(errors)))
    kept = 0 if case["way"] != "counted" and is_soft(truths, network) else len(rows)
    return Case(str(case["way"]), np.array(rows)[:kept], np.clip(gains, LEAST_GAIN, MOST_GAIN)[:kept])


def load(path: Path, network: Map) -> Case:
    """Measured once."""
    cached = path.with_suffix(".gains.npz")
    if not cached.exists():
        np.savez(cached, **vars(measured(path, network)))
    stored = np.load(cached)
    return Case(str(stored["way"]), stored["clues"], stored["gains"])


def cases_in(folder: Path) -> list[Case]:
    network = Map()
    layers.read(network, MAP_WEIGHTS)
    cases = (load(path, network) for path in sorted(folder.glob("*.tried")) if path.stat().st_size)
    return [case for case in cases if len(case.gains)]


def fitted(clues: Tensor, gains: Tensor, owners: Tensor) -> nn.Sequential:
    """To the gains; to their differences within a case, which decide the choice; and to whether they do harm."""
    member = nn.Sequential(
        nn.Linear(clues.shape[1], WIDTH),
        nn.Sequential(nn.ReLU(), nn.Dropout(0.25)),
        nn.Linear(WIDTH, WIDTH),
        nn.ReLU(),
        nn.Linear(WIDTH, 2),
    )
    adam = torch.optim.AdamW(member.parameters(), weight_decay=1.5)
    counts = torch.bincount(owners).clamp(min=1)
    weights = counts[owners] ** -0.5
    for step in range(STEPS):
        adam.param_groups[0]["lr"] = 0.01 * (1 - step / STEPS)
        # Nearly the same for all of a case's candidates, so that it leaves the small differences between them.
        noise = 0.3 * torch.randn(len(counts), clues.shape[1])[owners] + 0.02 * torch.randn_like(clues)
        gain, harm = member(clues + noise).T
        errors = gain - gains
        within = errors - (torch.zeros(len(counts)).index_add(0, owners, errors) / counts)[owners]
        loss = (
            0.5 * functional.huber_loss(gain, gains, reduction="none")
            + 5 * functional.huber_loss(within, torch.zeros_like(within), reduction="none", delta=0.5)
            + functional.binary_cross_entropy_with_logits(harm, (gains < HARM).float(), reduction="none")
        )
        adam.zero_grad()
        torch.autograd.backward((weights * loss).sum() / weights.sum())
        adam.step()
    return member.eval().requires_grad_(False)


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
    cases = cases_in(work / "cases")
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
