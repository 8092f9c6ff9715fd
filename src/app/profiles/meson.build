app_sources += files('picker.c', 'profile-actions.c', 'profile-list.c', 'profile-preview.c')
