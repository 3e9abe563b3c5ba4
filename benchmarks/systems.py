"""GDAL's side of the `systems` benchmark.

  systems.py write FOLDER STEP   a small raster in every STEP-th EPSG system, as GeoTIFF and ENVI
  systems.py check FOLDER        how far the maps that HyperJ made of them lie from them
"""

import math
import sys
from pathlib import Path

from osgeo import gdal, osr

SIDE = 101
PIXEL_METRES = 2
# In wide use, or with a projection that few systems have.
ALWAYS = {2056, 2154, 2193, 3031, 3035, 3395, 3413, 3857, 4087, 4326, 5070, 5514, 5880, 6933, 7844,
          9377, 25832, 26711, 27700, 28992, 31467, 31974, 32633}


def system(code):
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(code)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


def metres_per_unit(crs):
    return crs.GetLinearUnits() if crs.IsProjected() else crs.GetAngularUnits() * 6378137


def write(folder, step):
    """Prints the code, and the longitude and latitude of the middle pixel."""
    kinds = (osr.OSR_CRS_TYPE_GEOGRAPHIC_2D, osr.OSR_CRS_TYPE_PROJECTED)
    known = [c for c in osr.GetCRSInfoListFromDatabase("EPSG") if c.type in kinds and not c.deprecated]
    for index, info in enumerate(sorted(known, key=lambda c: int(c.code))):
        code = int(info.code)
        if index % step and code not in ALWAYS:
            continue
        # Off the middle of the area of use, where a wrong scale or ellipsoid would not show.
        width = (info.east_lon_degree - info.west_lon_degree) % 360 or 360
        lon = math.remainder(info.west_lon_degree + 0.6 * width, 360)
        lat = info.south_lat_degree + 0.7 * (info.north_lat_degree - info.south_lat_degree)
        try:
            crs = system(code)
            x, y, _ = osr.CoordinateTransformation(system(4326), crs).TransformPoint(lon, lat)
            size = PIXEL_METRES / metres_per_unit(crs)
            for driver, extension in (("GTiff", "tif"), ("ENVI", "img")):
                raster = gdal.GetDriverByName(driver).Create(str(folder / f"{code}.{extension}"), SIDE, SIDE)
                raster.SetGeoTransform([x - size * SIDE / 2, size, 0, y + size * SIDE / 2, 0, -size])
                raster.SetSpatialRef(crs)
                raster.FlushCache()
        except (RuntimeError, TypeError):
            continue  # GDAL itself cannot project it.
        if math.isfinite(x + y):
            print(code, lon, lat, flush=True)


def distance(raster, source):
    """In metres, between the raster's corner and the same coordinates in the source's system."""
    x, _, _, y, _, _ = raster.GetGeoTransform()
    try:
        moved = osr.CoordinateTransformation(raster.GetSpatialRef(), source).TransformPoint(x, y)
        return math.dist((x, y), moved[:2]) * metres_per_unit(source)
    except (RuntimeError, TypeError, AttributeError):
        return math.inf


def check(folder):
    """Prints each map's name, and how far it lies from its cube."""
    for path in sorted([*folder.glob("*-map.tif"), *folder.glob("*-map.img")]):
        code = path.name.split("-")[0]
        cube = gdal.Open(str(folder / (code + (".img" if path.suffix == ".tif" else ".tif"))))
        # GDAL does not always read back the system that it wrote, and a map may follow either.
        metres = min(distance(gdal.Open(str(path)), crs) for crs in (system(int(code)), cube.GetSpatialRef()))
        print(path.name, metres if math.isfinite(metres) else "Infinity", flush=True)


gdal.UseExceptions()
osr.UseExceptions()
gdal.PushErrorHandler("CPLQuietErrorHandler")
if sys.argv[1] == "write":
    write(Path(sys.argv[2]), int(sys.argv[3]))
else:
    check(Path(sys.argv[2]))
