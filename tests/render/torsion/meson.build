sources += files('overlays.c')
