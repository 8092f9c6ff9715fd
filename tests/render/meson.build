sources = files('bitmap.c', 'picture.c')
needs = [bitmap, editor]
subdir('graph')
subdir('plots')
subdir('report')
subdir('solid')
subdir('torsion')
