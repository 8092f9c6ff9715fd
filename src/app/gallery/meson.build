app_sources += files('chooser.c', 'examples.c', 'gallery.c')
