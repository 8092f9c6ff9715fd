sources = files(
  'decoding.c',
  'number.c',
  'spelling.c',
)
