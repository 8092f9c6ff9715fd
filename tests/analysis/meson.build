sources = files(
  'results.c',
  'textbook.c',
)
subdir('working')
subdir('marking')
subdir('goals')
