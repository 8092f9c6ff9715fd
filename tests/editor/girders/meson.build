sources += files('cover-plate.c', 'profiles.c', 'templates.c')
