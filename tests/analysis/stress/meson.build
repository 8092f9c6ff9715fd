sources += files('normal-stress.c', 'shear.c')
