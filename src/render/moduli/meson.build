render_sources += files('kern-overlay.c', 'plastic-axes.c')
