analysis_sources += files(
  'equations.c',
  'goals.c',
  'search-line.c',
  'search-space.c',
  'sweep.c',
)
