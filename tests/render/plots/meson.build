sources += files('plot.c')
