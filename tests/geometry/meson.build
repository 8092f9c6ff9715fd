sources = files(
  'slices.c',
  'contact.c',
  'geos.c',
  'invariants.c',
  'path-data.c',
)
needs = [dependency('geos', include_type: 'system')]
