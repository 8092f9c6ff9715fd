sources = files(
  'number.c',
  'spelling.c',
)
