analysis_sources += files('answer.c', 'marking.c', 'replay.c', 'slips.c', 'suspects.c')
