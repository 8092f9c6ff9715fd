sources += files('marking.c', 'seeded.c')
