sources = files('picture.c')
needs = [editor]
subdir('graph')
subdir('plots')
subdir('report')
subdir('solid')
subdir('torsion')
