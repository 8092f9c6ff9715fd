sources += files('blind-holes.c', 'raster.c')
