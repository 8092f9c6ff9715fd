sources += files('strip.c')
