analysis_sources += files('answer.c', 'body-replay.c', 'marking.c', 'replay.c', 'slips.c', 'suspects.c')
