analysis_sources += files('torsion-field.c')
