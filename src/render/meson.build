render_needs = [formats, dependency('pangocairo', include_type: 'system')]
render = declare_dependency(
  link_with: static_library(
    'render',
    files(
      'dimension-line.c',
      'grid.c',
      'labels.c',
      'mohr.c',
      'overlays/centroid.c',
      'overlays/centroidal-axes.c',
      'overlays/marks.c',
      'overlays/named-axes.c',
      'overlays/overall-size.c',
      'overlays/part-numbers.c',
      'overlays/principal-axes.c',
      'painter.c',
      'scene.c',
      'section.c',
      'theme.c',
      'view.c',
    ),
    dependencies: render_needs,
  ),
  include_directories: '.',
  dependencies: render_needs,
)
