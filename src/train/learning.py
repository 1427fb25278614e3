"""The loop that trains a network, and can go on where it stopped."""

import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn
from torch.optim import swa_utils

import layers
from arrays import Random

MUON_RATE = 0.006
ADAM_RATE = 0.001
MOMENTUM = 0.93
WEIGHT_DECAY = 0.02
WARM_UP = 100
TEST_EVERY = 1000

# The rates fall to 0 over this last share of the steps.
COOLING = 0.6


def orthogonalised(matrix: Tensor) -> Tensor:
    """Roughly, by the Newton-Schulz iteration of Muon (Jordan and others, 2024).

    PyTorch's own Muon does this in bfloat16, which most processors can only emulate.
    """
    if matrix.shape[0] > matrix.shape[1]:
        return orthogonalised(matrix.T).T
    matrix = matrix / (matrix.norm() + 1e-9)
    for _ in range(4):
        gram = matrix @ matrix.T
        matrix = 3.4445 * matrix + (2.0315 * gram @ gram - 4.775 * gram) @ matrix
    return matrix


def train[Network: nn.Module](
    network: Network,
    work: Path,
    steps: int,
    loss: Callable[[Network, Random], Tensor],
    test: Callable[[nn.Module], str],
    rate: float = 1,
) -> None:
    """Keeps its state in WORK/state.pt, and a running mean of the weights in WORK/network.weights."""
    # Muon for the hidden convolutions, and Adam for the rest.
    hidden = [layer.weight for layer in layers.convolutions(network)[1:-1]]
    velocities = [torch.zeros_like(weights) for weights in hidden]
    adam = torch.optim.Adam(
        [weights for weights in network.parameters() if all(weights is not each for each in hidden)], betas=(0.9, 0.98)
    )
    mean = swa_utils.AveragedModel(network, avg_fn=lambda old, new, count: old.lerp(new, 0.01))
    done, began = 0, time.monotonic()
    if (work / "state.pt").exists():
        done, velocities, *states = torch.load(work / "state.pt")
        network.load_state_dict(states[0])
        adam.load_state_dict(states[1])
        mean.load_state_dict(states[2])

    for step in range(done + 1, steps + 1):
        share = rate * min(1, step / WARM_UP, (steps + 1 - step) / (COOLING * steps))
        network.zero_grad()
        # A batch depends on its number alone, so a run that goes on repeats.
        torch.autograd.backward(loss(network, np.random.default_rng(step)))
        if nn.utils.clip_grad_norm_(network.parameters(), 3).isfinite():
            adam.param_groups[0]["lr"] = ADAM_RATE * share
            adam.step()
            for weights, velocity in zip(hidden, velocities, strict=True):
                assert weights.grad is not None
                velocity.lerp_(weights.grad, 1 - MOMENTUM)
                direction = orthogonalised(weights.grad.lerp(velocity, MOMENTUM))
                weights.data -= MUON_RATE * share * (direction + WEIGHT_DECAY * weights.data)
            mean.update_parameters(network)
        if step % TEST_EVERY == 0 or step == steps:
            with torch.no_grad():
                print(f"step {step}, {(time.monotonic() - began) / 60:.1f} min: {test(mean.module)}", flush=True)
            layers.write(mean.module, work / "network.weights")
            states = [part.state_dict() for part in (network, adam, mean)]
            torch.save([step, velocities, *states], work / "state.part")
            (work / "state.part").replace(work / "state.pt")
