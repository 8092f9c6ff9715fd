render_sources += files('body-paint.c', 'extruded.c', 'hook.c', 'projection.c', 'revolved.c')
