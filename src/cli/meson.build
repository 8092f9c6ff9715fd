lamina_cli = executable(
  'lamina-cli',
  files(
    'check.c',
    'command.c',
    'export.c',
    'main.c',
    'profiles.c',
    'props.c',
    'solve.c',
    'working.c',
  ),
  dependencies: [lapack, render],
  install: true,
)
