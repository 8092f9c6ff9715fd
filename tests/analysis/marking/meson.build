sources += files('bodies.c', 'marking.c', 'seeded.c')
