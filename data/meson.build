icon_resources = gnome.compile_resources(
  'icon-resources',
  'icons/icons.gresource.xml',
  source_dir: 'icons',
  c_name: 'lam_icons',
)

install_data(
  'icons' / app_id + '.svg',
  install_dir: get_option('datadir') / 'icons/hicolor/scalable/apps',
)

install_subdir('examples', install_dir: get_option('datadir') / meson.project_name())
install_data('lamina.rng', install_dir: get_option('datadir') / meson.project_name())
