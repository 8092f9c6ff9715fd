sources += files('raster.c')
