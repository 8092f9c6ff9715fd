model_sources += files('underlay.c')
