editor_sources += files('hanging.c', 'planes.c', 'strokes.c')
