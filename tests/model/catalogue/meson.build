sources += files('../../cli/run.c', 'catalogue.c', 'own-profiles.c')
