"""What people run instead: richardson_lucy.py opencv|skimage BLURRED KERNEL.npy OUTPUT."""

import sys

import cv2
import numpy as np

ROUNDS = 30


def with_opencv(data: np.ndarray, kernel: np.ndarray) -> np.ndarray:
    profile = kernel.sum(axis=0)
    is_separable = np.abs(np.outer(profile, profile) - kernel).max() < 1e-6

    def spread(picture: np.ndarray, taps: np.ndarray) -> np.ndarray:
        if is_separable:
            return cv2.sepFilter2D(picture, cv2.CV_32F, profile, profile, borderType=cv2.BORDER_REPLICATE)
        return cv2.filter2D(picture, cv2.CV_32F, taps, borderType=cv2.BORDER_REPLICATE)

    data = np.maximum(data, np.float32(1e-4))
    guess = data.copy()
    for _ in range(ROUNDS):
        guess *= spread(cv2.divide(data, spread(guess, np.flip(kernel).copy())), kernel)
    return guess


def with_skimage(data: np.ndarray, kernel: np.ndarray) -> np.ndarray:
    from skimage.restoration import richardson_lucy  # here, so that OpenCV's time does not include it

    return richardson_lucy(data, kernel, ROUNDS)


if __name__ == "__main__":
    tool, blurred, taps, output = sys.argv[1:]
    restore = with_opencv if tool == "opencv" else with_skimage
    result = restore(cv2.imread(blurred, cv2.IMREAD_UNCHANGED) * np.float32(1 / 255), np.load(taps))
    cv2.imwrite(output, cv2.convertScaleAbs(result, alpha=255))
