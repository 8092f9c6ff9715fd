executable(
  'lamina-benchmark',
  'geos-peer.c',
  'main.c',
  'torsion.c',
  'workloads.c',
  dependencies: [formats, dependency('geos', include_type: 'system')],
)

subdir('window')
