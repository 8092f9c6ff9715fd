adwaita = dependency('libadwaita-1', include_type: 'system')
shared_module('frame-probe', 'frame-probe.c', dependencies: adwaita)
executable('empty-window', 'empty-window.c', dependencies: adwaita)
