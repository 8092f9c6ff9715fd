/* Splits text into cells, as spreadsheets save it. */
#pragma once

#include <glib.h>

typedef struct {
    const char *at;
    char separator;
    guint line;
} LamCsvScanner;

/* Steps past a row, and fills the empty `cells` with new strings: unquoted, trimmed, and without
 * the empty ones at the end. A quotation mark inside a cell is just an inch sign. */
gboolean lam_csv_take_row(LamCsvScanner *scanner, GPtrArray *cells, GError **error);
