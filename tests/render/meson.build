sources = files('picture.c')
needs = [editor]
