app_sources += files('form-choice.c', 'form-panel.c', 'solid-panel.c')
