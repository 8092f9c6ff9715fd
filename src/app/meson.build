ui_resources = gnome.compile_resources(
  'ui-resources',
  meson.project_source_root() / 'ui/lamina.gresource.xml',
  source_dir: meson.project_source_root() / 'ui',
  c_name: 'lam_ui',
)

# Compiled beside the program too, so that settings work from the build folder.
schema = files(meson.project_source_root() / 'data' / app_id + '.gschema.xml')
install_data(schema, install_dir: get_option('datadir') / 'glib-2.0/schemas')
compiled_schema = custom_target(
  input: schema,
  output: 'gschemas.compiled',
  command: [
    find_program('glib-compile-schemas'),
    '--strict',
    '--targetdir=@OUTDIR@',
    meson.project_source_root() / 'data',
  ],
)

app_sources = []
subdir('files')
subdir('help')
subdir('marking')
subdir('goals')
subdir('gallery')
subdir('stress')
subdir('profiles')
subdir('import')
subdir('export')
subdir('underlay')
subdir('solid')
subdir('bodies')
subdir('torsion')

lamina = executable(
  'lamina',
  files(
    'actions.c',
    'application.c',
    'arrange-actions.c',
    'canvas-input.c',
    'canvas.c',
    'clipboard.c',
    'edit-actions.c',
    'field-row.c',
    'header.c',
    'lecture-actions.c',
    'main.c',
    'panels/choosers.c',
    'panels/details.c',
    'panels/drawer.c',
    'panels/drawing-panel.c',
    'panels/inspector.c',
    'panels/material-panel.c',
    'panels/mohr-panel.c',
    'panels/notices.c',
    'panels/parameter-list.c',
    'panels/result-grid.c',
    'panels/results-panel.c',
    'panels/shape-list.c',
    'panels/toolbar.c',
    'panels/working-panel.c',
    'prompt.c',
    'session.c',
    'settings.c',
    'view-actions.c',
    'widgets.c',
    'window.c',
  ),
  app_sources,
  ui_resources,
  icon_resources,
  compiled_schema,
  include_directories: ['pch', 'files', 'help', 'panels', 'torsion', 'bodies', 'solid', 'underlay', 'export', 'import', 'profiles', 'stress', 'gallery', 'goals', 'marking'],
  c_pch: 'pch/app-pch.h', # its folder is included too, for clang-tidy to find it
  c_args: [
    '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
    '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
    '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
    '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  ],
  dependencies: [lapack, editor, dependency('md4c'), dependency('libadwaita-1', version: '>= 1.2', include_type: 'system')],
  install: true,
)
