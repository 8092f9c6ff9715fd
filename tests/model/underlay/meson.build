sources += files('underlay.c')
