app_sources += files('help-actions.c', 'shortcuts.c')
