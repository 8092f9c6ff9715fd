model_sources = []
model_folders = ['.']
foreach folder : ['graph', 'steel', 'catalogue', 'underlay']
  subdir(folder)
  model_folders += folder
endforeach

model = declare_dependency(
  link_with: static_library(
    'model',
    files(
      'document.c',
      'drawing.c',
      'element.c',
      'expression-edit.c',
      'expression.c',
      'fields.c',
      'form-edit.c',
      'form.c',
      'history.c',
      'key-points.c',
      'kinds.c',
      'marks.c',
      'materials.c',
      'merging.c',
      'parameters.c',
      'placing.c',
      'rehanging.c',
      'rewriting.c',
      'shape.c',
      'shapes/arc.c',
      'shapes/circle.c',
      'shapes/ellipse.c',
      'shapes/line.c',
      'shapes/path.c',
      'shapes/polygon.c',
      'shapes/rectangle.c',
      'shapes/regular-polygon.c',
      'shapes/sector.c',
      'shapes/spandrel.c',
      'shapes/tabulated.c',
      'shapes/trapezoid.c',
      'shapes/triangle.c',
      'units.c',
      'value.c',
      'vertex-edit.c',
    ),
    model_sources,
    include_directories: model_folders,
    dependencies: geometry,
  ),
  include_directories: model_folders,
  dependencies: geometry,
)
