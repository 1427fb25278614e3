"""Times whole processes, file to file, on mosaics of the samples. Prints Markdown tables."""

import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

import cv2
import numpy as np
from richardson_lucy import ROUNDS

HERE = Path(__file__).resolve().parent
ACUTANCE = HERE.parents[1] / "acutance"
CAMERA = HERE.parents[1] / "sample-images" / "camera.png"
REPEATS = 3
BORDER = 32  # left out of the PSNR, since the other tools ring there


def run(*command: object) -> None:
    subprocess.run([str(word) for word in command], check=True, stdout=subprocess.DEVNULL)


def timed(command: list[object], folder: Path, repeats: int) -> str:
    """Table cells: median seconds and peak megabytes."""
    log, seconds, kilobytes = folder / "time.txt", [], 0.0
    for _ in range(repeats):
        run("/usr/bin/time", "-f", "%e %M", "-o", log, *command)
        elapsed, kilobytes = map(float, log.read_text().split())
        seconds.append(elapsed)
    return f"{statistics.median(seconds):.2f} | {kilobytes / 1024:.0f}"


class Scene:
    """A sharp mosaic of 512-pixel tiles, and its blurred copy with noise 0.01."""

    def __init__(self, folder: Path, across: int, down: int, psf: str):
        self.folder, self.psf = folder, psf
        self.blurred, self.output = folder / "blurred.png", folder / "restored.png"
        self.sharp = np.pad(cv2.imread(str(CAMERA), 0), ((0, 512 * (down - 1)), (0, 512 * (across - 1))), "symmetric")
        cv2.imwrite(str(folder / "sharp.png"), self.sharp)
        run(ACUTANCE, "blur", folder / "sharp.png", "-o", self.blurred, "--psf", psf, "--noise", 0.01, "--force")

    def kernel_file(self) -> Path:
        """The PSF as a NumPy file, taken from the picture of a point."""
        point, spread, taps = (self.folder / name for name in ("point.png", "spread.png", "kernel.npy"))
        cv2.imwrite(str(point), np.pad(np.full((1, 1), 65535, np.uint16), 32))
        run(ACUTANCE, "blur", point, "-o", spread, "--psf", self.psf, "--force")
        kernel = cv2.imread(str(spread), cv2.IMREAD_UNCHANGED).astype(np.float32)
        kernel = kernel[kernel.any(axis=1)][:, kernel.any(axis=0)]
        if self.psf.startswith("gaussian"):  # 16-bit rounding must not cost OpenCV its separable filter
            kernel = np.outer(kernel.sum(axis=0), kernel.sum(axis=0))
        np.save(taps, kernel / kernel.sum())
        return taps

    def ours(self, *options: object) -> list[object]:
        return [ACUTANCE, "deblur", self.blurred, "-o", self.output, "--psf", self.psf, "--force", *options]

    def measure(self, command: list[object], repeats: int = REPEATS) -> str:
        """Table cells: median seconds, peak megabytes, PSNR."""
        cost = timed(command, self.folder, repeats)
        inner = np.s_[BORDER:-BORDER, BORDER:-BORDER]
        psnr = cv2.PSNR(cv2.imread(str(self.output), 0)[inner], self.sharp[inner])
        return f"{cost} | {psnr:.2f}"


def peers(folder: Path) -> None:
    print("| blur | tool | seconds | MB | PSNR |\n| --- | --- | --- | --- | --- |")
    for psf in ("gaussian:2", "disk:6"):
        scene = Scene(folder, 4, 4, psf)
        files = [scene.blurred, scene.kernel_file(), scene.output]
        tools = {"Acutance": scene.ours()}
        for name, word in (("OpenCV", "opencv"), ("scikit-image", "skimage")):
            tools[name] = [sys.executable, "-B", HERE / "richardson_lucy.py", word, *files]
        if psf.startswith("gaussian"):  # G'MIC knows no other blur
            steps = ["deblur_richardsonlucy", f"2,{ROUNDS},1", "cut", "0,255"]
            tools["G'MIC"] = ["gmic", "-v", "-", scene.blurred, *steps, "output", scene.output]
        for name, command in tools.items():
            print(f"| `{psf}` | {name} | {scene.measure(command)} |", flush=True)


def photograph(folder: Path) -> None:
    """A 13 MP colour JPEG, blurred in linear light by a lens and by a hand."""
    sharp = np.pad(cv2.imread(str(CAMERA.with_name("astronaut.png"))), ((0, 3000), (0, 4300), (0, 0)), "symmetric")[:3000, :4300]
    turn = np.linspace(0, 4, 400)
    shake = np.histogram2d(22 * np.sin(1.3 * turn), 14 * turn - 28 + 6 * np.cos(2 * turn), 71, [(-35.5, 35.5)] * 2)[0]
    lens = cv2.resize((np.hypot(*np.mgrid[-94.5:95, -94.5:95]) < 90).astype(float), (19, 19), interpolation=cv2.INTER_AREA)
    blurred, output, table, taps = (folder / name for name in ("blurred.jpg", "restored.jpg", "psf.txt", "kernel.npy"))
    middle = np.s_[900:2000, 1400:3000]
    print("| blur | tool | seconds | MB | PSNR |\n| --- | --- | --- | --- | --- |")
    for name, kernel, psf in (("out of focus", lens, "disk:9"), ("shaken", cv2.GaussianBlur(shake, (0, 0), 1), f"file:{table}")):
        kernel = (kernel / kernel.sum()).astype(np.float32)
        np.savetxt(table, kernel)
        np.save(taps, kernel)
        stored = sharp / np.float32(255)
        light = cv2.filter2D(np.where(stored < 0.04045, stored / 12.92, ((stored + 0.055) / 1.055) ** 2.4), -1, np.flip(kernel).copy())
        light = np.random.default_rng(1).poisson(np.maximum(light, 0) * 8000) / 8000
        stored = np.where(light < 0.0031308, 12.92 * light, 1.055 * light ** (1 / 2.4) - 0.055)
        cv2.imwrite(str(blurred), cv2.convertScaleAbs(stored, alpha=255), [cv2.IMWRITE_JPEG_QUALITY, 92])
        ours = [ACUTANCE, "deblur", blurred, "-o", output, "--force"]
        tools = {
            "Acutance, no options": ours,
            "Acutance, blur given": [*ours, "--psf", psf, "--linear"],
            "OpenCV, blur given": [sys.executable, "-B", HERE / "richardson_lucy.py", "opencv", blurred, taps, output],
        }
        for tool, command in tools.items():
            cost = timed(command, folder, 1)
            # A shake that was found may be centred otherwise, so the best whole shift counts.
            errors = cv2.matchTemplate(cv2.imread(str(output))[860:2040, 1360:3040], sharp[middle], cv2.TM_SQDIFF)
            print(f"| {name} | {tool} | {cost} | {10 * np.log10(255**2 * sharp[middle].size / errors.min()):.2f} |", flush=True)


def scale(folder: Path) -> None:
    print("| MP | options | seconds | MB | PSNR |\n| --- | --- | --- | --- | --- |")
    blurs = ("gaussian:2", "gaussian:8", "disk:6", "disk:24", "disk:60", "disk:70", "motion:15,30", "motion:60,30")
    cases = [(4, 4, psf, ()) for psf in blurs] + [(16, 10, "gaussian:2", ()), (2, 2, "disk:6", ("--prior", "patches")), (1, 1, "gaussian:2", ("--paper",))]
    for across, down, psf, options in cases:
        scene = Scene(folder, across, down, psf)
        words = " ".join(("--psf", psf, *options))
        print(f"| {scene.sharp.size / 1e6:.1f} | `{words}` | {scene.measure(scene.ours(*options))} |", flush=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        {"peers": peers, "photograph": photograph, "scale": scale}[sys.argv[1]](Path(scratch))
