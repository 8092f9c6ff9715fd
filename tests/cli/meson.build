sources = files(
  'commands.c',
  'run.c',
)
