model_sources += files('catalogue.c', 'designation.c', 'profile-table.c')
model_sources += gnome.compile_resources(
  'profile-resources',
  meson.project_source_root() / 'data/profiles.gresource.xml',
  source_dir: meson.project_source_root() / 'data',
  c_name: 'lam_profiles',
)
