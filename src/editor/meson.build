editor_sources = []
editor_folders = ['.']
foreach folder : ['girders', 'wires']
  subdir(folder)
  editor_folders += folder
endforeach

editor = declare_dependency(
  link_with: static_library(
    'editor',
    files(
      'arrange.c',
      'copies.c',
      'corners.c',
      'editor.c',
      'feedback.c',
      'input.c',
      'organise.c',
      'picking.c',
      'preview-worker.c',
      'preview.c',
      'selection.c',
      'side-thread.c',
      'snap-move.c',
      'snap-targets.c',
      'snap.c',
      'tools/axis.c',
      'tools/dimension.c',
      'tools/polygon.c',
      'tools/scale-underlay.c',
      'tools/select.c',
      'tools/sketch.c',
      'tools/spot.c',
      'tools/vertex.c',
      'torsion-worker.c',
    ),
    editor_sources,
    include_directories: editor_folders,
    dependencies: render,
  ),
  include_directories: editor_folders,
  dependencies: [render, bitmap],
)
