project(
  'lamina',
  'c',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>= 1.0',
  default_options: ['c_std=gnu11', 'warning_level=2', 'buildtype=debugoptimized'],
)

app_id = 'app.lamina.Lamina'
cc = meson.get_compiler('c')
gnome = import('gnome')
i18n = import('i18n')

add_project_arguments(
  cc.get_supported_arguments(
    '-ffp-contract=off', # the same bits on every machine
    '-fno-math-errno',
    '-Wno-unused-parameter', # callbacks have fixed signatures
    '-Wno-missing-field-initializers', # descriptor tables leave the rest zero
    '-Wformat=2',
    '-Wno-format-nonliteral', # translated formats; msgfmt checks them
    '-Wfloat-conversion',
    '-Wmissing-prototypes',
    '-Wpointer-arith',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wundef',
    '-Wvla',
    '-Wwrite-strings',
  ),
  '-DGETTEXT_PACKAGE="lamina"',
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  language: 'c',
)

subdir('data')
subdir('po')
subdir('src')
if get_option('tests')
  subdir('tests')
  subdir('tests/desktop')
  subdir('tests/docs')
endif

gnome.post_install(glib_compile_schemas: true)
