sources = files(
  'document.c',
  'expression.c',
  'parameters.c',
  'rehanging.c',
  'shapes.c',
)
subdir('graph')
