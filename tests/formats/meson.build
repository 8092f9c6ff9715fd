sources = files(
  'files.c',
  'lamina-format.c',
  'refusals.c',
  'results-json.c',
  'schema.c',
)
subdir('import')
subdir('export')
