render_sources += files('field-image.c', 'field-overlays.c', 'shear-centre.c')
