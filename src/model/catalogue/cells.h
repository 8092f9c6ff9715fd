/* The text of a table, as spreadsheets save it. */
#pragma once

#include <glib.h>

/* As UTF-8 with \n for line ends and no byte order mark, from UTF-8, UTF-16 or Windows-1252. */
char *lam_cells_decode(const char *bytes, gsize length, GError **error);

/* The cells of one line, unquoted and trimmed. NULL if a quotation mark is left open. */
GStrv lam_cells_split(const char *line, char separator);

/* Appends a quoted cell and a comma. */
void lam_cells_append(GString *line, const char *cell);
