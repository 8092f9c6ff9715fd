render_sources += files(
  'mesh-extruded.c',
  'mesh-revolved.c',
  'mesh-wire.c',
  'mesh.c',
  'raster.c',
  'shading.c',
  'solid.c',
)
