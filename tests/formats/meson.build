sources = files(
  'files.c',
  'lamina-format.c',
  'refusals.c',
  'results-json.c',
  'schema.c',
  'version-1.c',
)
subdir('import')
subdir('export')
