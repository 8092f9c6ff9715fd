render_sources += files('shear-overlay.c', 'stress-extremes.c', 'stress-field.c')
