render_sources += files('export.c', 'pages.c', 'picture.c', 'report-inputs.c', 'report-text.c', 'report-torsion.c', 'report.c')
