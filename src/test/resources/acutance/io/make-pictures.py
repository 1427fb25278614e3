"""Writes the pictures that ForeignFilesTest reads, with other programs: tifffile, Pillow and ImageMagick."""

import subprocess

import numpy as np
import tifffile
from PIL import Image

y, x, channel = np.mgrid[:18, :20, :3]
rgb = (7 * x + 3 * y + 30 * channel).astype("uint8")
grey, alpha = rgb[..., 0], (255 - 5 * x[..., 0]).astype("uint8")
colour = Image.fromarray(rgb)

Image.fromarray(np.dstack([rgb, alpha])).save("alpha.webp", lossless=True)
colour.save("colour.bmp", dpi=(300, 300))
Image.fromarray(grey).save("frames.gif", save_all=True, append_images=[Image.fromarray(255 - grey)])
colour.save("progressive.jpg", progressive=True, quality=98, subsampling=0)
colour.convert("CMYK").save("inks.jpg", quality=98)
colour.convert("CMYK").save("inks.tif", compression="tiff_lzw")
tifffile.imwrite("tiled16.tif", rgb.astype("uint16") * 257, tile=(16, 16), compression="zlib", byteorder=">")
tifffile.imwrite("white-is-zero.tif", 255 - grey, photometric="miniswhite")
tifffile.imwrite("pages.tif", np.stack([grey, 255 - grey]), photometric="minisblack")
multiplied = np.dstack([np.round(rgb * (alpha[..., None] / 255)).astype("uint8"), alpha])
tifffile.imwrite("multiplied.tif", multiplied, photometric="rgb", extrasamples=["assocalpha"])
tifffile.imwrite("signed.tif", grey.astype("int16") * 10 - 1000)
tifffile.imwrite("float.tif", np.where((x + y)[..., 0] == 0, np.nan, grey * 10.0 - 1000).astype("float32"))
tifffile.imwrite("sensor.tif", grey, extratags=[(50706, "B", 4, (1, 4, 0, 0))])
subprocess.run(["convert", "colour.bmp", "-depth", "4", "four-bits.tif"], check=True)
subprocess.run(["convert", "white-is-zero.tif", "-depth", "12", "twelve-bits.tif"], check=True)

# Each is stored so that its orientation tag turns it upright again.
stored = [rgb, rgb[:, ::-1], rgb[::-1, ::-1], rgb[::-1]]
stored += [rgb.swapaxes(0, 1), np.rot90(rgb), rgb[::-1, ::-1].swapaxes(0, 1), np.rot90(rgb, -1)]
for orientation, pixels in enumerate(stored, 1):
    exif = Image.Exif()
    exif[274] = orientation
    extension = ("png", "jpg", "webp")[orientation % 3]
    Image.fromarray(pixels).save(f"turned{orientation}.{extension}", exif=exif, lossless=True, quality=98, subsampling=0)
