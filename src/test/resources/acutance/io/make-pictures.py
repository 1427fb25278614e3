"""Writes the pictures that the tests read, with other programs: tifffile, Pillow, Astropy, ImageMagick and ExifTool."""

import io
import os
import struct
import subprocess
import zlib

import numpy as np
import tifffile
from astropy.io import fits
from PIL import Image, ImageCms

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
# Packed here, since ImageMagick 6 garbles tiles of 12 bits.
twelve = np.pad(np.round(rgb / 255 * 4095).astype(int), ((0, 14), (0, 12), (0, 0)))
tiles = (twelve[top : top + 16, left : left + 16].ravel() for top in (0, 16) for left in (0, 16))
packed = (zlib.compress(bytes.fromhex("".join(f"{sample:03x}" for sample in tile))) for tile in tiles)
tifffile.imwrite("tiled12.tif", packed, shape=rgb.shape, dtype="uint16", tile=(16, 16), compression="zlib")
with tifffile.TiffFile("tiled12.tif", mode="r+b") as tiff:
    tiff.pages[0].tags["BitsPerSample"].overwrite((12, 12, 12))
Image.fromarray(grey).save("grey.pgm")
subprocess.run(["convert", "grey.pgm", "-negate", "-depth", "12", "white12.tif"], check=True)
subprocess.run(["exiftool", "-q", "-overwrite_original", "-PhotometricInterpretation#=0", "white12.tif"], check=True)
subprocess.run(["convert", "colour.bmp", "-depth", "12", "-interlace", "plane", "planar12.tif"], check=True)
tifffile.imwrite("white-alpha.tif", np.dstack([255 - grey, alpha]), photometric="miniswhite", extrasamples=["unassalpha"])
tifffile.imwrite("short-last-strip.tif", rgb, rowsperstrip=5)
tifffile.imwrite("spare.tif", np.dstack([rgb, alpha]), photometric="rgb", extrasamples=["unspecified"], bigtiff=True)
with tifffile.TiffWriter("thumbnail.tif") as tiff:
    tiff.write(rgb[::4, ::4], subfiletype=1)
    tiff.write(rgb)
# The scene's levels, less 100 of the 257 between two of them.
levels = np.maximum(0, (np.arange(256) + [[0], [30], [60]]).clip(0, 255) * 257 - 100)
tifffile.imwrite("palette16.tif", grey, photometric="palette", colormap=levels.astype("uint16"))
# sRGB's profile with red and green changed over, which would show if it were applied.
swapped = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes().replace(b"rXYZ", b"tXYZ").replace(b"gXYZ", b"rXYZ").replace(b"tXYZ", b"gXYZ")
colour.save("jpeg-profile.tif", compression="jpeg", quality=98, icc_profile=swapped)

# Lab through Little CMS, widened to 16 bits.
lab = ImageCms.profileToProfile(colour, ImageCms.createProfile("sRGB"), ImageCms.createProfile("LAB"), outputMode="LAB")
lab.save("lab8.tif")
tifffile.imwrite("lab16.tif", (tifffile.imread("lab8.tif").astype("uint16") * [257, 256, 256]).astype("uint16"), photometric="cielab")


def chunk(name, data):
    return name + struct.pack("<I", len(data)) + data + bytes(len(data) % 2)


def three(*numbers):
    return b"".join(number.to_bytes(3, "little") for number in numbers)


def webp(name, flags, width, height, body):
    open(name, "wb").write(chunk(b"RIFF", b"WEBP" + chunk(b"VP8X", bytes([flags, 0, 0, 0]) + three(width - 1, height - 1)) + body))


def coded(**options):
    colour.save(file := io.BytesIO(), "webp", **options)
    return file.getvalue()[12:]


# Alpha that is not compressed, under the horizontal filter.
steps = np.diff(alpha, axis=1, prepend=np.vstack([[[0]], alpha[:-1, :1]]).astype("uint8"))
webp("plain-alpha.webp", 0x10, 20, 18, chunk(b"ALPH", b"\4" + steps.tobytes()) + coded(quality=100))
webp("canvas.webp", 0x12, 30, 26, chunk(b"ANIM", bytes(6)) + chunk(b"ANMF", three(2, 3, 19, 17, 100) + b"\0" + coded(lossless=True)))
Image.fromarray(grey).save(file := io.BytesIO(), "gif")
frame = b"," + struct.pack("<4H", 0, 0, 20, 18)
moved = file.getvalue().replace(frame, b"," + struct.pack("<4H", 4, 6, 20, 18))
open("canvas.gif", "wb").write(moved[:6] + struct.pack("<2H", 30, 26) + moved[10:])
os.remove("grey.pgm")

# A camera's file: little-endian, lying on its side, in Adobe RGB, with a thumbnail and the place in all three standards.
Image.fromarray(np.rot90(rgb)).save("camera.jpg", quality=98, subsampling=0)
tags = "ExifByteOrder=II Orientation#=6 Make=Maker ExposureTime=1/8 UserComment=Grüße ColorSpace#=65535 InteropIndex#=R03"
tags += " GPSLatitude=48.1 XMP:GPSLatitude=48.1 XMP:City=Ulm XMP:LocationShownCity=Ulm XMP:Rating=4 XMP:Orientation#=6"
tags += " IPTC:City=Ulm IPTC:Keywords=bridge ThumbnailImage<=progressive.jpg"
subprocess.run(["exiftool", "-q", "-overwrite_original", *("-" + tag for tag in tags.split()), "camera.jpg"], check=True)

# Each is stored so that its orientation tag turns it upright again.
stored = [rgb, rgb[:, ::-1], rgb[::-1, ::-1], rgb[::-1]]
stored += [rgb.swapaxes(0, 1), np.rot90(rgb), rgb[::-1, ::-1].swapaxes(0, 1), np.rot90(rgb, -1)]
for orientation, pixels in enumerate(stored, 1):
    exif = Image.Exif()
    exif[274] = orientation
    extension = ("png", "jpg", "webp")[orientation % 3]
    Image.fromarray(pixels).save(f"turned{orientation}.{extension}", exif=exif, lossless=True, quality=98, subsampling=0)
counts = (700 * x + 31 * y)[..., 0].astype("int16")
for name, method in dict(rice="RICE_1", hcompress="HCOMPRESS_1", plio="PLIO_1", shuffled="GZIP_2").items():
    fits.CompImageHDU(counts, compression_type=method, tile_size=(12, 11)).writeto(f"{name}.fits", overwrite=True)
dithered = dict(tile_size=(12, 11), quantize_level=-0.5, quantize_method=1, dither_seed=7)
fits.CompImageHDU(counts.astype("float32"), **dithered).writeto("dithered.fits", overwrite=True)
