app_sources += files(
  'goal-panel.c',
  'parameter-slider.c',
  'plot-panel.c',
)
