app_sources += files('live-torsion.c', 'torsion-panel.c', 'torsion-status.c')
