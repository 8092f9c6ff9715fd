sources = files(
  'copies.c',
  'hand.c',
  'marks.c',
  'organise.c',
  'preview.c',
  'rewriting.c',
  'select.c',
  'sketch.c',
  'snap.c',
  'torsion-worker.c',
  'undo.c',
  'vertex.c',
)
needs = [editor]
subdir('girders')
subdir('wires')
