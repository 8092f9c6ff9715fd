render_sources += files('strip.c')
