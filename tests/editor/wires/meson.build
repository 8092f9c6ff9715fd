sources += files('wires.c')
