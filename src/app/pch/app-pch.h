/* Precompiled: reading it is nine tenths of the work of compiling a file of this layer. */
#include <adwaita.h>
