"""What lies between a sharp scene and its file."""

from dataclasses import dataclass

import numpy as np
from scipy import ndimage
from scipy.signal import fftconvolve

import kernels
from arrays import LUMA, Array, Random, log_uniform, to_stored

# The share of shots whose noise is heavily filtered. Only coarse grain is left, which is easily taken for the scene.
HIGH_ISO = 0.2


def blurred(scene: Array, taps: Array) -> Array:
    result: Array = fftconvolve(scene.astype(np.float32), taps[..., None].astype(np.float32), "same", axes=(0, 1))
    return result


def unevenly_blurred(scene: Array, first: Array, second: Array, share: Array) -> Array:
    """Each place sends this share of its light through the second kernel, and the rest through the first."""
    share = share[..., None]
    return (blurred(scene * (1 - share), first) + blurred(scene * share, second)) / np.maximum(
        blurred(1 - share, first) + blurred(share, second), 0.05
    )


def drifting(scene: Array, taps: Array, error: float, random: Random) -> Array:
    """Blurred by a kernel that changes a little from side to side, as a real one does."""
    first, second = (kernels.warped(taps, random, error) for _ in range(2))
    return unevenly_blurred(scene, first, second, np.broadcast_to(np.linspace(0, 1, len(scene)), scene.shape[:2]))


def demosaiced(mosaic: Array, sites: Array) -> Array:
    """Green bilinearly, and red and blue through their differences from it, which spares edges false colour."""
    tent = np.outer([1, 2, 1], [1, 2, 1])

    def spread(values: Array, known: Array) -> Array:
        between = ndimage.convolve(values * known, tent, mode="mirror") / ndimage.convolve(known, tent, mode="mirror")
        return np.where(known > 0, values, between)

    green = spread(mosaic, sites[..., 1])
    return np.dstack([green + spread(mosaic - green, sites[..., channel]) for channel in range(3)])


def smoothed(picture: Array, sigma: float) -> Array:
    result: Array = ndimage.gaussian_filter(picture, (sigma, sigma, 0))
    return result


def saturated(picture: Array, factor: float) -> Array:
    grey = picture.mean(2, keepdims=True)
    result: Array = grey + factor * (picture - grey)
    return result


@dataclass(frozen=True)
class Phone:
    """A sensor behind a Bayer filter, and the processing that follows it."""

    photons: float  # that a pixel counts at white
    contrast: float  # the share of an S-curve
    denoising: float
    sharpening: float
    softness: float  # a Gaussian's sigma. It acts on the noise too, as resampling and strong denoising do
    saturation: float  # by which its colour matrix makes up for pale filters, and so multiplies the noise of colour

    @staticmethod
    def any(random: Random) -> "Phone":
        processed = float(random.random() < 0.65)
        contrast, denoising, sharpening = processed * random.uniform(0, (0.7, 1.3, 1))
        softness = random.uniform(0.4, 1) if random.random() < 0.3 else 0
        photons = log_uniform(random, 150 if softness else 300, 20000)
        if random.random() < HIGH_ISO:
            photons, denoising, sharpening = log_uniform(random, 200, 4000), random.uniform(1.3, 4), sharpening / 2
        return Phone(photons, contrast, denoising, sharpening, softness, random.uniform(1, 2))

    def toned(self, light: Array) -> Array:
        """What it would show with no blur and no noise."""
        stored = to_stored(light)
        return stored + self.contrast * (stored * stored * (3 - 2 * stored) - stored)

    def shoot(self, light: Array, random: Random) -> Array:
        sites = np.zeros(light.shape)
        sites[0::2, 0::2, 0] = sites[0::2, 1::2, 1] = sites[1::2, 0::2, 1] = sites[1::2, 1::2, 2] = 1
        counts = random.poisson(np.clip((saturated(light, 1 / self.saturation) * sites).sum(2), 0, 2) * self.photons)
        mosaic = np.clip((counts + 2 * random.standard_normal(counts.shape)) / self.photons, 0, 1)
        developed = self.toned(saturated(demosaiced(mosaic, sites), self.saturation))
        picture = smoothed(self.denoised(developed), self.softness)
        sharpened: Array = picture + self.sharpening * ((picture - smoothed(picture, 1.2)) @ LUMA)[..., None]
        return sharpened

    def denoised(self, picture: Array) -> Array:
        """Colour is smoothed. Detail in the brightness is cored: what is no larger than the noise is taken out."""
        luma = (picture @ LUMA)[..., None]
        detail = luma - smoothed(luma, 1.3)
        noise = 1.5 * self.denoising / np.sqrt(self.photons)
        cored: Array = luma - detail * noise**2 / (noise**2 + detail**2 + 1e-12)
        return cored + smoothed(picture - luma, 2 * min(self.denoising, 1.3))
