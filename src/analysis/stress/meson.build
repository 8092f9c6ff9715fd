analysis_sources += files(
  'cuts.c',
  'normal-stress.c',
  'shear-diagram.c',
  'stress-quantities.c',
)
