app_sources += files('underlay-actions.c', 'underlay-panel.c')
