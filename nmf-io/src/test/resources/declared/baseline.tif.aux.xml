<PAMDataset>
  <SRS dataAxisToSRSAxisMapping="1,2">PROJCS["WGS 84 / UTM zone 33S",GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563,AUTHORITY["EPSG","7030"]],AUTHORITY["EPSG","6326"]],PRIMEM["Greenwich",0,AUTHORITY["EPSG","8901"]],UNIT["degree",0.0174532925199433,AUTHORITY["EPSG","9122"]],AUTHORITY["EPSG","4326"]],PROJECTION["Transverse_Mercator"],PARAMETER["latitude_of_origin",0],PARAMETER["central_meridian",15],PARAMETER["scale_factor",0.9996],PARAMETER["false_easting",500000],PARAMETER["false_northing",10000000],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Easting",EAST],AXIS["Northing",NORTH],AUTHORITY["EPSG","32733"]]</SRS>
  <GeoTransform>  1.0000000000000000e+03,  3.0000000000000000e+01,  0.0000000000000000e+00,  9.1200000000000000e+03,  0.0000000000000000e+00, -3.0000000000000000e+01</GeoTransform>
  <PAMRasterBand band="1">
    <NoDataValue>1.00000000000000E+00</NoDataValue>
  </PAMRasterBand>
  <PAMRasterBand band="2">
    <NoDataValue>1.00000000000000E+00</NoDataValue>
  </PAMRasterBand>
  <PAMRasterBand band="3">
    <NoDataValue>1.00000000000000E+00</NoDataValue>
  </PAMRasterBand>
</PAMDataset>
