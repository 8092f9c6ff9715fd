test(
  'docs',
  find_program('/usr/bin/python3', 'python3'),
  args: ['-B', files('test_docs.py')],
  env: {'LAMINA': lamina.full_path(), 'LAMINA_CLI': lamina_cli.full_path()},
  depends: [lamina, lamina_cli],
  timeout: 600,
)
