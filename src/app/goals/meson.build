app_sources += files(
  'choosers.c',
  'goal-panel.c',
  'parameter-slider.c',
  'plot-panel.c',
)
