#include "cells.h"

#include "failure.h"

#include <string.h>

char *lam_cells_decode(const char *bytes, gsize length, GError **error)
{
    const char *encoding = g_utf8_validate_len(bytes, length, NULL) ? "UTF-8" : "WINDOWS-1252";
    if (length >= 2 && (memcmp(bytes, "\xff\xfe", 2) == 0 || memcmp(bytes, "\xfe\xff", 2) == 0))
        encoding = "UTF-16";
    gsize written = 0;
    g_autofree char *text =
        g_convert(bytes, (gssize)length, "UTF-8", encoding, NULL, &written, NULL);
    if (!text || strlen(text) != written) {
        (void)lam_fail(error, _("this is not a text file"));
        return NULL;
    }
    GString *plain = g_string_sized_new(written);
    for (const char *c = text + (g_str_has_prefix(text, "\ufeff") ? 3 : 0); *c; c++)
        if (c[0] != '\r' || c[1] != '\n')
            g_string_append_c(plain, *c == '\r' ? '\n' : *c);
    return g_string_free(plain, FALSE);
}

/* Steps to the separator or the end. A quotation mark inside a cell is just an inch sign. */
static gboolean read_cell(const char **cursor, char separator, GString *cell)
{
    const char *c = *cursor + strspn(*cursor, " ");
    gboolean quoted = *c == '"';
    for (c += quoted; *c && (quoted || *c != separator); c++) {
        if (quoted && c[0] == '"' && c[1] != '"')
            quoted = FALSE;
        else
            g_string_append_c(cell, quoted && *c == '"' ? *++c : *c);
    }
    *cursor = c;
    return !quoted;
}

GStrv lam_cells_split(const char *line, char separator)
{
    g_autoptr(GStrvBuilder) cells = g_strv_builder_new();
    do {
        g_autoptr(GString) cell = g_string_new(NULL);
        if (!read_cell(&line, separator, cell))
            return NULL;
        g_strv_builder_add(cells, g_strstrip(cell->str));
    } while (*line++);
    return g_strv_builder_end(cells);
}

void lam_cells_append(GString *line, const char *cell)
{
    g_autoptr(GString) escaped = g_string_new(cell);
    g_string_replace(escaped, "\"", "\"\"", 0);
    g_string_append_printf(line, "\"%s\",", escaped->str);
}
