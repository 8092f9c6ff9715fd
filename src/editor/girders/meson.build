editor_sources += files('cover-plate.c', 'face.c', 'profiles.c')
