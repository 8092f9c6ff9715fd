lamina_cli = executable(
  'lamina-cli',
  files('command.c', 'export.c', 'main.c', 'props.c'),
  dependencies: formats,
  install: true,
)
