app_sources += files('file-actions.c', 'file-chooser.c')
