sources += files('text-exports.c')
