# A sanitiser reserves more address space than any cap allows. build-aux/limits runs every case.
if get_option('b_sanitize') == 'none'
  test(
    'limits',
    find_program('/usr/bin/python3', 'python3'),
    args: ['-B', files('limits.py'), lamina_cli, '--quick'],
    protocol: 'tap',
    env: {'LAMINA_CPU_SECONDS': '120'},
    timeout: 600,
  )
endif
