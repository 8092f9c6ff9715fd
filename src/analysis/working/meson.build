analysis_sources += files(
  'own-moments.c',
  'principal-steps.c',
  'sum-table.c',
  'symmetry.c',
  'tables.c',
  'working.c',
  'writer.c',
)
