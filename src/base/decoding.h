#pragma once

#include <glib.h>

/* Text as UTF-8, with line feeds for line ends. UTF-16 is known by its mark or its zero bytes, and
 * what is not mostly UTF-8 is taken as Windows-1252. */
char *lam_text_decode(GBytes *contents);

/* One name from a binary file, by the same last rule. */
char *lam_name_decode(const char *text, gsize length);
