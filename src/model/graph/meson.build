model_sources += files('fitting.c', 'function.c', 'graph.c')
