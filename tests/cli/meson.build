sources = files(
  'commands.c',
  'contract.c',
  'run.c',
  'torsion.c',
)
