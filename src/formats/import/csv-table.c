#include "csv-table.h"

#include "document.h"
#include "failure.h"

#include <string.h>

enum { SAMPLED_LINES = 200, MOST_COLUMNS = 1000 };

static void clear_row(void *row)
{
    g_ptr_array_unref(((LamCsvRow *)row)->cells);
}

/* How many of the first lines have `separator` between two things, outside quotes. */
static guint lines_with(const char *text, char separator)
{
    guint count = 0, lines = 0;
    gboolean quoted = FALSE, begun = FALSE, parted = FALSE, counted = FALSE;
    for (; *text && lines < SAMPLED_LINES; text++) {
        quoted ^= *text == '"';
        if (*text == '\n') {
            lines++;
            quoted = begun = parted = counted = FALSE;
        } else if (*text == separator && !quoted) {
            /* A space beside a comma is only padding. */
            parted = parted || (begun && (separator != ' ' || text[-1] != ','));
        } else if (!g_ascii_isspace(*text)) {
            parted = parted && (separator != ' ' || *text != ',');
            count += parted && !counted;
            counted = counted || parted;
            begun = TRUE;
        }
    }
    return count;
}

/* A comma may be a decimal mark, so any other separator that most lines have comes first. */
static char find_separator(const char *text)
{
    guint commas = lines_with(text, ',');
    for (const char *separator = "\t;|"; *separator; separator++)
        if (2 * lines_with(text, *separator) > commas)
            return *separator;
    return commas > 0 ? ',' : ' ';
}

typedef struct {
    const char *at;
    char separator;
    guint line;
} Scanner;

static char *trimmed(GString *cell)
{
    g_string_replace(cell, "\u00a0", " ", 0);
    g_string_replace(cell, "\u200b", "", 0);
    return g_strstrip(g_string_free(cell, FALSE));
}

/* NULL for a quote that is never closed. */
static char *take_cell(Scanner *scanner)
{
    g_autoptr(GString) cell = g_string_new(NULL);
    scanner->at += strspn(scanner->at, scanner->separator == '\t' ? " " : " \t");
    gboolean quoted = *scanner->at == '"';
    for (scanner->at += quoted;
         *scanner->at && (quoted || (*scanner->at != scanner->separator && *scanner->at != '\n'));
         scanner->at++) {
        scanner->line += *scanner->at == '\n';
        if (quoted && *scanner->at == '"' && scanner->at[1] != '"') {
            quoted = FALSE;
            continue;
        }
        scanner->at += quoted && *scanner->at == '"';
        g_string_append_c(cell, *scanner->at);
    }
    return quoted ? NULL : trimmed(g_steal_pointer(&cell));
}

static gboolean take_row(Scanner *scanner, GPtrArray *cells, GError **error)
{
    guint used = 0;
    for (gboolean more = TRUE; more; scanner->at += *scanner->at != '\0') {
        char *cell = take_cell(scanner);
        if (!cell)
            return lam_fail(error, _("a quotation mark is never closed"));
        g_ptr_array_add(cells, cell);
        used = *cell ? cells->len : used;
        more = *scanner->at == scanner->separator;
        if (used > MOST_COLUMNS || cells->len > 20 * MOST_COLUMNS)
            return lam_fail(error, _("the row is over the limit of %d columns"), MOST_COLUMNS);
    }
    scanner->line++;
    g_ptr_array_set_size(cells, (int)used);
    return TRUE;
}

GArray *lam_csv_rows(const char *text, guint *line, GError **error)
{
    g_autoptr(GArray) rows = g_array_new(FALSE, FALSE, sizeof(LamCsvRow));
    g_array_set_clear_func(rows, clear_row);
    gboolean is_named =
        g_ascii_strncasecmp(text, "sep=", 4) == 0 && text[4] && text[4] != '\n' && text[5] == '\n';
    Scanner scanner =
        is_named ? (Scanner){text + 6, text[4], 2} : (Scanner){text, find_separator(text), 1};
    for (gsize count = 0; *scanner.at;) {
        g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func(g_free);
        LamCsvRow row = { *line = scanner.line, cells};
        if (!take_row(&scanner, cells, error))
            return NULL;
        count += cells->len;
        if (rows->len > LAM_MOST_EDGES || count > 4 * (gsize)LAM_MOST_EDGES) {
            (void)lam_fail(error, _("the drawing is over the limit of 2,000,000 edges"));
            return NULL;
        }
        /* Without the space it may be a spreadsheet's error, such as #DIV/0!. */
        if (cells->len > 0 && !g_str_has_prefix(lam_csv_cell(&row, 0), "# ")) {
            g_array_append_val(rows, row);
            cells = NULL;
        }
    }
    return g_steal_pointer(&rows);
}

const char *lam_csv_cell(const LamCsvRow *row, int column)
{
    return column >= 0 && column < (int)row->cells->len ? g_ptr_array_index(row->cells, column)
                                                        : "";
}

/* Removes `mark` where it stands between a digit and exactly three more. */
static void drop_grouping(GString *text, const char *mark)
{
    gsize length = strlen(mark);
    for (gsize i = 1; i < text->len; i++)
        if (g_ascii_isdigit(text->str[i - 1]) && g_str_has_prefix(text->str + i, mark) &&
            strspn(text->str + i + length, "0123456789") == 3)
            g_string_erase(text, (gssize)i, (gssize)length);
}

gboolean lam_csv_number(const char *cell, double *value)
{
    static const char *const marks[] = {" ", "'", "’", "\u202f", "\u2009"};
    if (lam_number_parse(cell, value))
        return TRUE;
    if (strlen(cell) > 100)
        return FALSE;
    g_autoptr(GString) text = g_string_new(cell);
    const char *comma = strrchr(cell, ','), *point = strrchr(cell, '.');
    g_string_replace(text, "−", "-", 0);
    for (gsize i = 0; i < G_N_ELEMENTS(marks); i++)
        drop_grouping(text, marks[i]);
    if (comma && point)
        drop_grouping(text, comma < point ? "," : ".");
    return lam_number_parse(g_strdelimit(text->str, ",", '.'), value);
}
