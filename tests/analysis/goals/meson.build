sources += files('goals.c')
