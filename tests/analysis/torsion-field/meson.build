sources += files('torsion-field.c')
