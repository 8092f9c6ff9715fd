app_sources += files('load-panel.c', 'load-summary.c')
