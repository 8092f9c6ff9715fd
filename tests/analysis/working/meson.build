sources += files('calculator.c', 'symmetry.c', 'working.c')
