analysis_sources += files(
  'mesh.c',
  'patches.c',
  'piece-values.c',
  'pieces.c',
  'refinement.c',
  'system.c',
  'torsion-probe.c',
  'torsion-quantities.c',
  'torsion.c',
  'warping-constant.c',
)
