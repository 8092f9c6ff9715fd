analysis_sources += files(
  'elastic.c',
  'gross.c',
  'kern.c',
  'moduli-quantities.c',
  'plastic.c',
  'surface.c',
)
