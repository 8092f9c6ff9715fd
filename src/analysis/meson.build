# Programs name it before their other libraries. OpenBLAS looks up 12,000 of its own symbols as it
# loads, and searches every library that comes before it for each.
lapack = dependency('lapack')

analysis_sources = []
analysis_folders = ['.']
foreach folder : ['working', 'marking', 'goals', 'moduli', 'stress', 'bodies', 'body-working', 'torsion', 'torsion-field']
  subdir(folder)
  analysis_folders += folder
endforeach

analysis = declare_dependency(
  link_with: static_library(
    'analysis',
    files(
      'graph-working.c',
      'inertia.c',
      'parts.c',
      'quantities.c',
      'quantity-choice.c',
      'quantity-paths.c',
      'readout.c',
      'results.c',
      'sheet.c',
      'symbols.c',
      'warnings.c',
    ),
    analysis_sources,
    include_directories: analysis_folders,
    dependencies: [model, lapack],
  ),
  include_directories: analysis_folders,
  dependencies: model,
)
