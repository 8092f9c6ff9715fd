sources += files('blind-holes.c', 'tapers.c', 'raster.c')
