/* Precompiled, since every test reads it through support.h. */
#include <json-glib/json-glib.h>
