sources = files(
  'audit.c',
  'slices.c',
  'contact.c',
  'geos.c',
  'invariants.c',
  'path-data.c',
)
needs = [dependency('geos', include_type: 'system')]
