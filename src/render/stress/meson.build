render_sources += files('legend.c', 'shear-overlay.c', 'stress-extremes.c', 'stress-field.c')
