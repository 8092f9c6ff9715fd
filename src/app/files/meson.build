app_sources += files(
  'draft-store.c',
  'drafts.c',
  'file-actions.c',
  'file-chooser.c',
  'opening.c',
  'outside-changes.c',
  'question.c',
  'recent.c',
  'recovery.c',
  'saving.c',
)
