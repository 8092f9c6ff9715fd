app_sources += files(
  'goal-panel.c',
  'lecture-sliders.c',
  'parameter-slider.c',
  'plot-panel.c',
)
