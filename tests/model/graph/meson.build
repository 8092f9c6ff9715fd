sources += files('graph.c', 'integrals.c')
