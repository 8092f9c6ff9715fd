sources += files('export.c', 'figure.c')
