editor = declare_dependency(
  link_with: static_library(
    'editor',
    files(
      'arrange.c',
      'editor.c',
      'feedback.c',
      'input.c',
      'picking.c',
      'selection.c',
      'snap-move.c',
      'snap-targets.c',
      'snap.c',
      'tools/polygon.c',
      'tools/select.c',
      'tools/sketch.c',
    ),
    dependencies: render,
  ),
  include_directories: '.',
  dependencies: render,
)
