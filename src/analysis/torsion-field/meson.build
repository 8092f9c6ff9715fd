analysis_sources += files('field-grid.c', 'torsion-field.c')
