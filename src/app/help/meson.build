app_sources += files('help-actions.c', 'manual.c', 'markdown.c', 'shortcuts.c')
app_sources += manual_resources
