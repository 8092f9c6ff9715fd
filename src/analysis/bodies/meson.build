analysis_sources += files('body.c', 'body-parts.c', 'body-quantities.c', 'extruded.c', 'hanging.c', 'mass.c', 'revolved.c', 'slab.c', 'wires.c')
