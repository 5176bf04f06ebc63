"""Writes the files of this folder with h5py, netCDF4, GDAL and tifffile. Run it here.

Each holds the cube of 4 lines x 5 samples x 3 bands with the stored value 60 band + 10 line + sample,
and declares something about it.
"""
import h5py
import netCDF4
import numpy as np
import scipy.sparse
import tifffile
from osgeo import gdal, gdal_array

cube = np.fromfunction(lambda line, sample, band: 60 * band + 10 * line + sample, (4, 5, 3))
planes = np.ascontiguousarray(cube.transpose(2, 0, 1).astype("u1"))

with netCDF4.Dataset("packed.nc", "w") as nc:
    for name, size in [("x", 5), ("wavelength", 3), ("y", 4)]:
        nc.createDimension(name, size)
    axis = nc.createVariable("wavelength", "f4", ["wavelength"])
    axis[:] = [0.5, 1.0, 2.0]
    axis.units = "micrometers"
    packed = nc.createVariable("radiance", "i2", ["x", "wavelength", "y"], zlib=True, fill_value=1, chunksizes=(2, 2, 3))
    packed[:] = cube.transpose(1, 2, 0)
    packed.scale_factor, packed.add_offset, packed.valid_max = 0.5, 2.0, 153

with netCDF4.Dataset("emit.nc", "w") as nc:
    for name, size in [("downtrack", 4), ("crosstrack", 5), ("bands", 3)]:
        nc.createDimension(name, size)
    nc.createVariable("reflectance", "f4", ["downtrack", "crosstrack", "bands"], fill_value=-9999)[:] = cube
    group = nc.createGroup("sensor_band_parameters")
    for name, values in [("wavelengths", [450, 550, 650]), ("fwhm", [8, 9, 10]), ("good_wavelengths", [1, 0, 1])]:
        group.createVariable(name, "f4", ["bands"])[:] = values
    group["wavelengths"].units = "nm"

with h5py.File("prisma.he5", "w") as file:
    fields = file.create_group("HDFEOS/SWATHS/PRS_L2D_HCO/Data Fields")
    fields["VNIR_Cube"] = cube.transpose(0, 2, 1)[:, [1, 0]].astype("u2")
    fields["SWIR_Cube"] = cube.transpose(0, 2, 1)[:, [2]].astype("u2")
    file.attrs.update(List_Cw_Vnir=[550.0, 450.0], List_Cw_Swir=[1650.0], L2ScaleVnirMin=0.0, L2ScaleVnirMax=65535.0,
                      L2ScaleSwirMin=1.0, L2ScaleSwirMax=131071.0)

with h5py.File("signal.hspy", "w") as file:
    signal = file.create_group("Experiments/map")
    signal["data"] = cube
    for k in range(3):
        signal.create_group(f"axis-{k}").attrs.update(navigate=k < 2, offset=100.0, scale=0.5, units="eV")

with h5py.File("tenx.h5", "w") as file:
    sparse = scipy.sparse.csc_matrix(cube.reshape(20, 3).T.astype("i4"))
    for name in ["data", "indices", "indptr", "shape"]:
        file["matrix/" + name] = getattr(sparse, name)
    file["matrix/barcodes"] = np.array([f"cell{j}" for j in range(20)], "S")
    file["matrix/features/name"] = np.array(["ACTB", "CD4", "MS4A1"], "S")

gains = gdal.Translate("gains.tif", gdal_array.OpenArray(planes), creationOptions=["PHOTOMETRIC=MINISBLACK"])
for band in range(3):
    gains.GetRasterBand(band + 1).SetScale(band + 1)
    gains.GetRasterBand(band + 1).SetOffset(-1)
del gains

for name, inside in [("inner-mask.tif", "YES"), ("outer-mask.tif", "NO")]:
    gdal.SetConfigOption("GDAL_TIFF_INTERNAL_MASK", inside)
    image = gdal.Translate(name, gdal_array.OpenArray(planes))
    image.CreateMaskBand(gdal.GMF_PER_DATASET)
    image.GetRasterBand(1).GetMaskBand().WriteArray(255 * (cube[:, :, 0] % 10 != 2))
    del image

gdal.Translate("baseline.tif", gdal_array.OpenArray(planes), creationOptions=["PROFILE=BASELINE"], noData=1,
               outputSRS="EPSG:32733", outputBounds=[1000, 9120, 1150, 9000])

tifffile.imwrite("hyperstack.tif", planes.reshape(3, 2, 2, 5).transpose(1, 0, 2, 3), imagej=True, metadata={"axes": "ZCYX"})

tifffile.imwrite("slices.ome.tif", planes.reshape(3, 2, 2, 5), ome=True, photometric="minisblack",
                 metadata={"axes": "CZYX"})

with netCDF4.Dataset("unsigned.nc", "w") as nc:
    for name, size in [("y", 4), ("x", 5), ("band", 3)]:
        nc.createDimension(name, size)
    signed = nc.createVariable("counts", "i1", ["y", "x", "band"], fill_value=154 - 256)
    signed.set_auto_maskandscale(False)
    signed[:] = cube.astype("u1").view("i1")
    signed.setncattr("_Unsigned", "true")
    nc.createGroup("metadata").createVariable("Wavelength", "f4", ["band"])[:] = [450, 550, 650]
