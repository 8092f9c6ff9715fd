sources = files(
  'document.c',
  'expression.c',
  'parameters.c',
  'shapes.c',
)
