# Each layer sees only the headers of the layers before it.
subdir('base')
subdir('geometry')
subdir('model')
subdir('analysis')
subdir('formats')
subdir('cli')
