sources += files('body-working.c')
