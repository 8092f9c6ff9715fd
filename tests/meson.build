test_env = environment({'LC_ALL': 'C.UTF-8', 'G_DEBUG': 'gc-friendly', 'G_SLICE': 'always-malloc'})
test_env.set('XDG_DATA_HOME', meson.current_build_dir() / 'no-data') # not the user's own profiles
test_env.set('LAMINA_CLI', lamina_cli.full_path())
test_env.set('LSAN_OPTIONS', 'suppressions=' + (meson.current_source_dir() / 'render/leaks.supp'))

subdir('support')

# Each folder's meson.build lists its files in `sources` and any further libraries in `needs`.
foreach folder : ['base', 'geometry', 'model', 'analysis', 'formats', 'render', 'editor', 'cli']
  needs = []
  subdir(folder)
  test(
    folder,
    executable('test-' + folder, sources, dependencies: [support, needs]),
    protocol: 'tap',
    env: test_env,
    depends: lamina_cli,
    timeout: 300,
  )
endforeach

subdir('fuzz')
subdir('window')
