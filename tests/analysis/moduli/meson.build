sources += files('kern.c', 'moduli.c')
