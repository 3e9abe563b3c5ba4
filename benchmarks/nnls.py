"""Prints how far the abundances that UnmixBenchmark left in a folder are from SciPy's."""

import sys
from pathlib import Path

import numpy
from scipy.optimize import nnls

folder = Path(sys.argv[1])
spectra = numpy.loadtxt(folder / "s.csv", delimiter=",", skiprows=1)[:, 1:]
spectra /= spectra.sum(axis=0)
bands, materials = spectra.shape
pixels = numpy.fromfile(folder / "pines.img", "<f4").reshape(bands, -1).T[::7]
ours = numpy.fromfile(folder / "a.img", "<f4").reshape(materials, -1).T[::7]
theirs = numpy.array([nnls(spectra, pixel, maxiter=10_000)[0] for pixel in pixels])
print(f"{abs(ours - theirs).max() / theirs.max():.0e}")
