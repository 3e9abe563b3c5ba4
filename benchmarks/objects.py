"""SciPy's side of the `objects` benchmark.

  objects.py stack SERIES.npy CUBE...          the cubes as the frames of one array
  objects.py check TABLE LABELS MAP [CUBE]     prints the objects, whether all whole numbers and the
                                               label image equal SciPy's, and the largest errors
"""

import csv
import sys

import numpy as np
from osgeo import gdal
from scipy import io, ndimage

gdal.UseExceptions()
WHOLE = ["object", "class", "pixels", "left", "top", "width", "height"]


def frames_of(path):
    """A cube as frame, row, column and band, with NaN for no data."""
    if path.endswith(".npy"):
        return np.load(path)
    if path.endswith(".mat"):
        return next(v for k, v in io.loadmat(path).items() if not k.startswith("__"))[None]
    file = gdal.Open(path)
    values = file.ReadAsArray().transpose(1, 2, 0)
    return np.where(values == file.GetRasterBand(1).GetNoDataValue(), np.nan, values)[None]


def pages_of(path):
    file = gdal.Open(path)
    pages = [gdal.Open(name) for name, _ in file.GetSubDatasets()] or [file]
    return [page.ReadAsArray() for page in pages]


def labelled(classes):
    """Numbered by their first pixels, whatever their class."""
    labels = np.zeros(classes.shape, np.int64)
    for number in np.unique(classes[classes > 0]):
        own, _ = ndimage.label(classes == number, np.ones((3, 3)))
        labels += np.where(own > 0, own + labels.max(), 0)
    found, first = np.unique(labels, return_index=True)
    order = np.zeros(found.max() + 1, np.int64)
    order[found[found > 0][np.argsort(first[found > 0])]] = np.arange(1, found.max() + 1)
    return order[labels]


def rows_of(labels, classes, cube, earlier):
    index = np.arange(1, labels.max() + 1)
    ones = np.ones(labels.shape)
    boxes = [
        (x.start, y.start, x.stop - x.start, y.stop - y.start)
        for y, x in ndimage.find_objects(labels)
    ]
    columns = [index + earlier, ndimage.mean(classes, labels, index)]
    columns += [ndimage.sum(ones, labels, index), boxes]
    columns.append(np.array(ndimage.center_of_mass(ones, labels, index))[:, ::-1])
    for band in [] if cube is None else np.moveaxis(cube.astype(float), 2, 0):
        columns.append(ndimage.mean(band, np.where(np.isnan(band), 0, labels), index))
    return np.column_stack(columns)


def check(table, label_image, class_map, cube=None):
    maps = pages_of(class_map)
    cubes = frames_of(cube) if cube else [None] * len(maps)
    parts, same, count = [], True, 0
    for classes, written, spectra in zip(maps, pages_of(label_image), cubes, strict=True):
        labels = labelled(classes)
        same &= np.array_equal(written, np.where(labels > 0, labels + count, 0))
        parts.append(rows_of(labels, classes, spectra, count))
        count += labels.max()
    expected = np.vstack(parts)
    with open(table, encoding="utf-8-sig", newline="") as file:
        rows = csv.DictReader(file)
        names = WHOLE + ["x", "y"] + [name for name in rows.fieldnames if name.startswith("mean_")]
        found = np.array([[float(row[name] or "nan") for name in names] for row in rows])
    centres, means = len(WHOLE), len(WHOLE) + 2
    same &= np.array_equal(found[:, :centres], expected[:, :centres])
    same &= np.array_equal(np.isnan(found), np.isnan(expected))
    error = np.nan_to_num(np.abs(found - expected))
    relative = np.nan_to_num(error[:, means:] / np.abs(expected[:, means:]))
    print(count, "yes" if same else "**no**", error[:, centres:means].max(), relative.max(initial=0))


if sys.argv[1] == "stack":
    np.save(sys.argv[2], np.concatenate([frames_of(path) for path in sys.argv[3:]]))
else:
    with np.errstate(invalid="ignore"):
        check(*sys.argv[2:])
