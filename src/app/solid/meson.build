app_sources += files('solid-view.c')
