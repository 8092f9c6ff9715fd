formats_sources = []
formats_folders = ['.']
foreach folder : ['import', 'export']
  subdir(folder)
  formats_folders += folder
endforeach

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
    formats_sources,
    include_directories: formats_folders,
    dependencies: formats_needs,
  ),
  include_directories: formats_folders,
  dependencies: formats_needs,
)
