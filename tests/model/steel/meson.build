sources += files('cold-formed.c', 'sections.c')
