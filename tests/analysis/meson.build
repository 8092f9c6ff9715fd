sources = files(
  'axis-names.c',
  'materials.c',
  'results.c',
  'textbook.c',
)
subdir('working')
subdir('marking')
subdir('goals')
subdir('moduli')
subdir('stress')
subdir('bodies')
subdir('body-working')
subdir('torsion')
subdir('torsion-field')
