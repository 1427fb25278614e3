import unittest

import numpy as np
import torch
from scipy import ndimage
from scipy.signal import convolve2d

import kernels
from camera import Phone
from examples import DATA_SLOPE, RESIDUAL, SCENE_SLOPE, TRUTH, registered
from network import Prior, data_step, transfer_of


class TrainingTest(unittest.TestCase):
    def test_every_kernel_keeps_the_light_and_moves_nothing(self) -> None:
        for seed in range(60):
            random = np.random.default_rng(seed)
            true = kernels.any_blur(random)
            for taps in (true, kernels.misjudged(true, random, 1)):
                self.assertAlmostEqual(float(taps.sum()), 1)
                self.assertGreaterEqual(taps.min(), 0)
                np.testing.assert_allclose(ndimage.center_of_mass(taps), len(taps) // 2, atol=0.51)

    def test_a_phone_shows_an_even_colour_as_its_tone_curve_says(self) -> None:
        phone, light = Phone(1e6, 0.5, 0.7, 0.7), np.broadcast_to([0.1, 0.3, 0.6], (32, 32, 3))
        np.testing.assert_allclose(phone.shoot(light, np.random.default_rng(1)), phone.toned(light), atol=0.01)

    def test_the_truth_is_moved_to_where_the_result_lies(self) -> None:
        truth = ndimage.gaussian_filter(np.random.default_rng(1).random((64, 64, 3)), (1.5, 1.5, 0))
        result = ndimage.shift(truth, (1.5, -2.25, 0), mode="nearest")
        np.testing.assert_allclose(registered(truth, result)[8:-8, 8:-8], result[8:-8, 8:-8], atol=0.01)

    def test_the_data_step_solves_its_normal_equations(self) -> None:
        random, side = np.random.default_rng(1), 6
        kernel, mu = random.random((3, 5)) / 7, random.uniform(0.05, 1, side**2)
        change, residual, before, after = random.uniform(0.5, 1, (4, side**2))
        units = np.eye(side**2).reshape(-1, side, side)
        matrix = after[:, None] * np.transpose([convolve2d(unit, kernel, "same").ravel() for unit in units]) * before
        expected = np.linalg.solve(matrix.T @ matrix + np.diag(mu), matrix.T @ residual + mu * change)

        planes = torch.zeros(1, TRUTH.stop, side, side, dtype=torch.float64)
        for place, values in ((RESIDUAL, residual), (SCENE_SLOPE, before), (DATA_SLOPE, after)):
            planes[:, place] = torch.tensor(values).view(side, side)
        start, weights = (torch.tensor(values).view(1, 1, side, side).expand(1, 3, -1, -1) for values in (change, mu))
        found = data_step(planes, transfer_of(torch.tensor(kernel), 12)[None], start, weights, 20)
        np.testing.assert_allclose(found[0, 1].flatten(), expected, atol=1e-4)

    def test_a_tile_with_a_margin_gives_what_the_whole_does(self) -> None:
        torch.manual_seed(1)
        prior, planes = Prior(), torch.randn(1, TRUTH.stop, 16, 256)
        torch.nn.init.normal_(prior.exit.weight, std=0.05)
        torch.testing.assert_close(
            prior(planes[..., :192])[0][..., :112], prior(planes)[0][..., :112], atol=1e-4, rtol=0
        )
