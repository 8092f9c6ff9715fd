app_sources += files('underlay-actions.c')
