sources = files(
  'examples-of-kinds.c',
  'document.c',
  'expression.c',
  'parameters.c',
  'rehanging.c',
  'shapes.c',
)
subdir('graph')
subdir('steel')
subdir('catalogue')
subdir('underlay')
