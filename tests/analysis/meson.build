sources = files(
  'results.c',
  'textbook.c',
)
