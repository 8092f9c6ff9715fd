sources += files('torsion.c')
