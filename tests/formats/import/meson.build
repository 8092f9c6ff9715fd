sources += files('drawings.c', 'imported.c', 'tables.c')
