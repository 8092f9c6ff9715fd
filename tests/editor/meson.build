sources = files(
  'hand.c',
  'rewriting.c',
  'select.c',
  'sketch.c',
  'snap.c',
  'undo.c',
)
needs = [editor]
