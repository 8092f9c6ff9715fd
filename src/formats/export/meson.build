formats_sources += files(
  'csv-writer.c',
  'dxf-writer.c',
  'latex-figure.c',
  'latex-text.c',
  'latex-writer.c',
  'omission.c',
  'strands.c', 'torsion-remarks.c',
)
