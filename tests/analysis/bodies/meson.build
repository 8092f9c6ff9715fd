sources += files('extrusions.c', 'refusals.c', 'standard-bodies.c')
