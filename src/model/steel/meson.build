model_sources += files('cold-formed.c', 'hollow.c', 'rolled.c', 'sheet.c', 'steel-parts.c')
