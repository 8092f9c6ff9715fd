# Debian's pyatspi belongs to the system's Python, which need not be the first on the path.
python = find_program('/usr/bin/python3', 'python3')

foreach topic : run_command(python, '-B', files('run.py'), '--list', check: true).stdout().split()
  test(
    'window-' + topic,
    python,
    args: ['-B', files('run.py'), 'test_' + topic],
    protocol: 'tap',
    env: {'LAMINA': lamina.full_path(), 'LAMINA_CLI': lamina_cli.full_path()},
    depends: [lamina, lamina_cli],
    priority: 1, # slow tests start early
    timeout: 600,
  )
endforeach
