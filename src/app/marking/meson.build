app_sources += files('check-panel.c', 'quantity-chooser.c')
