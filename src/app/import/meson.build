app_sources += files(
  'attempt.c',
  'background.c',
  'import-actions.c',
  'import-dialog.c',
  'import-picture.c',
  'importing.c',
)
