render_sources = []
render_folders = ['.']
foreach folder : ['graph', 'plots', 'moduli', 'stress', 'report', 'underlay', 'solid', 'bodies', 'torsion']
  subdir(folder)
  render_folders += folder
endforeach

render_needs = [formats, dependency('pangocairo', include_type: 'system')]
render = declare_dependency(
  link_with: static_library(
    'render',
    files(
      'dimension-line.c',
      'grid.c',
      'hatch.c',
      'labels.c',
      'mohr.c',
      'overlays/centroid.c',
      'overlays/centroidal-axes.c',
      'overlays/gyration.c',
      'overlays/inertia-ellipse.c',
      'overlays/marks.c',
      'overlays/mirror-lines.c',
      'overlays/named-axes.c',
      'overlays/overall-size.c',
      'overlays/parallel-axis.c',
      'overlays/part-centroids.c',
      'overlays/part-numbers.c',
      'overlays/pinned.c',
      'overlays/principal-axes.c',
      'overlays/transfer.c',
      'overlays/turned-axes.c',
      'painter.c',
      'scene.c',
      'section-cache.c',
      'section.c',
      'study.c',
      'theme.c',
      'typeset.c',
      'view.c',
    ),
    render_sources,
    include_directories: render_folders,
    dependencies: render_needs,
  ),
  include_directories: render_folders,
  dependencies: render_needs,
)
