app_sources += files('check-panel.c')
