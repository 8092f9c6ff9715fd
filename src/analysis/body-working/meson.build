analysis_sources += files(
  'body-terms.c',
  'body-working.c',
  'centre-steps.c',
  'mass-steps.c',
  'part-steps.c',
  'standard-bodies.c',
)
