render_sources += files('backdrop.c')

# A library of its own, so that only what shows pictures needs their decoder.
bitmap_needs = [
  model,
  dependency('cairo', include_type: 'system'),
  dependency('gdk-pixbuf-2.0', include_type: 'system'),
]
bitmap = declare_dependency(
  link_with: static_library('bitmap', 'bitmap.c', dependencies: bitmap_needs),
  dependencies: bitmap_needs,
)
