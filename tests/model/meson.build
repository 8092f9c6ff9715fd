sources = files(
  'examples-of-kinds.c',
  'document.c',
  'expression.c',
  'form-edit.c',
  'parameters.c',
  'rehanging.c',
  'shapes.c',
)
subdir('graph')
subdir('steel')
subdir('catalogue')
subdir('underlay')
