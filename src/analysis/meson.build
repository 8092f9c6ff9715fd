analysis = declare_dependency(
  link_with: static_library(
    'analysis',
    files(
      'inertia.c',
      'parts.c',
      'quantities.c',
      'readout.c',
      'results.c',
      'symbols.c',
      'warnings.c',
    ),
    dependencies: model,
  ),
  include_directories: '.',
  dependencies: model,
)
