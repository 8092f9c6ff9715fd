formats_needs = [analysis, dependency('libxml-2.0', include_type: 'system')]
formats = declare_dependency(
  link_with: static_library(
    'formats',
    files(
      'files.c',
      'json-writer.c',
      'lamina-reader.c',
      'lamina-writer.c',
      'results-json.c',
      'results-text.c',
      'sheet-text.c',
      'xml-reader.c',
    ),
    dependencies: formats_needs,
  ),
  include_directories: '.',
  dependencies: formats_needs,
)
