import os
import unittest
from pathlib import Path

import numpy as np
import torch
from scipy import ndimage
from scipy.signal import convolve2d

import kernels
import layers
from arrays import Array
from blur_map import SIZES, Map, features
from blurs import Kind
from camera import Phone
from examples import TRUTH, Batch, Example, prepared, registered
from network import Prior, least_squares
from ranker import MAP_WEIGHTS
from simulate import SIDE

WEIGHTS = Path(__file__).parents[1] / "main/resources/acutance/prior/prior.weights"


class TrainingTest(unittest.TestCase):
    def test_every_kernel_keeps_the_light_and_moves_nothing(self) -> None:
        for seed in range(60):
            random = np.random.default_rng(seed)
            true = kernels.any_blur(random, seed % 2 == 0).taps
            for taps in (true, kernels.misjudged(true, random, 1)):
                self.assertAlmostEqual(float(taps.sum()), 1)
                self.assertGreaterEqual(taps.min(), 0)
                np.testing.assert_allclose(ndimage.center_of_mass(taps), np.array(taps.shape) // 2, atol=0.51)

    def test_a_phone_shows_an_even_colour_as_its_tone_curve_says(self) -> None:
        light = np.broadcast_to([0.1, 0.3, 0.6], (64, 64, 3))
        for seed in range(8):
            random = np.random.default_rng(seed)
            phone = Phone.any(random)
            np.testing.assert_allclose(phone.shoot(light, random).mean((0, 1)), phone.toned(light)[0, 0], atol=0.02)

    def test_the_truth_is_moved_to_where_the_result_lies(self) -> None:
        truth = ndimage.gaussian_filter(np.random.default_rng(1).random((3, 64, 64)), (0, 1.5, 1.5))
        result = ndimage.shift(truth, (0, 1.5, -2.25), mode="nearest")
        np.testing.assert_allclose(registered(truth, result)[:, 8:-8, 8:-8], result[:, 8:-8, 8:-8], atol=0.01)

    def test_the_data_step_solves_its_normal_equations(self) -> None:
        random, side = np.random.default_rng(1), 6
        kernel, mu = random.random((3, 5)) / 7, random.uniform(0.05, 1, side**2)
        misfit, before, after = random.uniform(0.5, 1, (3, side**2))
        units = np.eye(side**2).reshape(-1, side, side)
        matrix = after[:, None] * np.transpose([convolve2d(unit, kernel, "same").ravel() for unit in units]) * before
        expected = np.linalg.solve(matrix.T @ matrix + np.diag(mu), matrix.T @ misfit)

        example = Example(torch.zeros(TRUTH.stop, side, side), torch.zeros(10), torch.tensor(kernel).float())
        planes = [torch.tensor(values).float().view(1, 1, side, side) for values in (before, after, misfit, mu)]
        found = least_squares(Batch.of([example], side).transfer, planes[0], planes[1], planes[2], planes[3], 20)
        np.testing.assert_allclose(found.flatten(), expected, atol=1e-4)

    def aimed(self) -> list[tuple[Path, Array, Array]]:
        """What TrainingExamples.java wrote: three planes, and the chances of the kinds of blur."""
        paths = [path for path in Path(os.environ["EXAMPLES"]).glob("*.aimed") if path.stat().st_size]
        self.assertGreater(len(paths), 3)
        files = {path: np.fromfile(path, "<f4") for path in paths}
        return [(path, own[: -len(Kind)].reshape(3, SIDE, SIDE), own[-len(Kind) :]) for path, own in files.items()]

    def test_the_program_reads_the_blur_as_the_trained_map_does(self) -> None:
        network, classes = Map(), torch.arange(SIZES).view(-1, 1, 1)
        layers.read(network, MAP_WEIGHTS)
        for _, planes, theirs in self.aimed():
            with torch.no_grad():
                logits = network(torch.from_numpy(features(planes[2]))[None])[0]
            sizes, kinds = logits[:SIZES].softmax(0), logits[SIZES : SIZES + len(Kind)].softmax(0)
            variance = (sizes * (classes - (sizes * classes).sum(0)) ** 2).sum(0)
            certainty = 1 / (1 + (variance / 10) ** 3)
            np.testing.assert_allclose(theirs, (certainty * kinds).sum((1, 2)) / certainty.sum(), atol=0.001)

    def test_the_program_aims_where_the_trained_network_does(self) -> None:
        """Away from the edges, beyond which the program mirrors the picture."""
        prior, middle = Prior(), np.s_[..., 96:-96, 96:-96]
        layers.read(prior, WEIGHTS)
        for path, planes, _ in self.aimed():
            with torch.no_grad():
                target, mu = prior(Batch.of([prepared(path.with_suffix(".solved"))], 0))
            theirs = planes[middle]
            np.testing.assert_allclose(theirs[0], target[0, 0][middle], rtol=2e-3, atol=1e-3)
            np.testing.assert_allclose(theirs[1], mu[0, 0][middle], rtol=0.02)
