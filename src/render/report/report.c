#include "report.h"

#include "config.h"
#include "kinds.h"
#include "report-inputs.h"
#include "report-text.h"
#include "report-torsion.h"
#include "torsion-overlays.h"
#include "typeset.h"

/* In pixels. */
#define MARGIN 68
#define TYPE_SIZE 12.5
#define TITLE_SIZE 21
#define SECTION_GAP 16
#define COLUMN_GAP 36
#define NARROWEST_COLUMN 200

/* The figure's share of the first page. */
#define USUAL_FIGURE 0.46
#define LEAST_FIGURE 0.2

#define LONGEST_TITLE 200 /* characters */

typedef struct {
    int page;
    double y, height;
    const LamStrip *strip; /* NULL for a picture */
    LamSubject picture;
    guint overlays;
    double x;
} Item;

struct LamReport {
    LamResults *results;
    LamTorsionField *field; /* may be NULL */
    LamScene scene;
    LamTheme theme;
    LamVec room; /* within the margins */
    PangoContext *context;
    GPtrArray *columns; /* the arrays of strips that the items point into */
    GArray *items;
    LamSolidPose pose;
    int page; /* where the next item goes */
    double y;
};

LamVec lam_paper_size(LamPaper paper)
{
    return paper == LAM_PAPER_LETTER ? lam_vec(612, 792) : lam_vec(595.276, 841.89);
}

/* Turns the page unless `height` fits on this one, and says whether it did. */
static gboolean make_room(LamReport *report, double height)
{
    if (report->y == 0 || report->y + height <= report->room.y)
        return FALSE;
    report->page++;
    report->y = 0;
    return TRUE;
}

static void place(LamReport *report, const LamStrip *strip, LamSubject picture, double height)
{
    Item item = {report->page, report->y, height, strip, picture, report->scene.overlays};
    g_array_append_val(report->items, item);
    report->y += height;
}

/* Whether it is a sentence that introduces the indented equation after it. */
static gboolean introduces(const GArray *strips, guint i)
{
    if (i + 1 >= strips->len)
        return FALSE;
    const GArray *own = g_array_index(strips, LamStrip, i).pieces,
                 *next = g_array_index(strips, LamStrip, i + 1).pieces;
    return own->len == 1 && next->len == 1 &&
           g_array_index(own, LamPiece, 0).x < g_array_index(next, LamPiece, 0).x;
}

/* Of a strip and those that must stay with it. */
static double kept_height(const GArray *strips, guint i)
{
    double height = 0;
    for (; i < strips->len; i++) {
        const LamStrip *strip = &g_array_index(strips, LamStrip, i);
        height += strip->height;
        if (!strip->keeps_next && !introduces(strips, i))
            break;
    }
    return height;
}

static void flow(LamReport *report, const LamSheet *sheet, double size)
{
    GArray *strips = lam_typeset(report->context, sheet, report->theme.font, size, report->room.x);
    g_ptr_array_add(report->columns, strips);
    report->y += report->y > 0 && strips->len > 0 ? SECTION_GAP : 0;
    const LamStrip *head = NULL; /* the latest, since a table may have several */
    for (guint i = 0; i < strips->len; i++) {
        const LamStrip *strip = &g_array_index(strips, LamStrip, i);
        if (make_room(report, kept_height(strips, i)) && strip->head >= 0 && head)
            place(report, head, LAM_OUT_REPORT, head->height);
        head = strip->is_head ? strip : head;
        place(report, strip, LAM_OUT_REPORT, strip->height);
    }
}

static void add_section(LamReport *report, void (*write)(LamSheet *, const LamScene *))
{
    g_autoptr(LamSheet) sheet = lam_sheet_new();
    write(sheet, &report->scene);
    flow(report, sheet, TYPE_SIZE);
}

/* Beside the table that begins with the item `first` if there is room, and otherwise below. */
static void add_inputs(LamReport *report, guint first, gboolean with_conventions)
{
    g_autoptr(LamSheet) sheet = lam_sheet_new();
    lam_report_add_inputs(sheet, &report->scene);
    if (with_conventions)
        lam_report_add_conventions(sheet, &report->scene);
    Item corner = g_array_index(report->items, Item, first);
    for (guint i = first; i < report->items->len; i++)
        corner.x = fmax(corner.x, g_array_index(report->items, Item, i).strip->width + COLUMN_GAP);
    double width = fmax(report->room.x - corner.x, NARROWEST_COLUMN);
    GArray *strips = lam_typeset(report->context, sheet, report->theme.font, TYPE_SIZE, width);
    g_ptr_array_add(report->columns, strips);
    double bottom = corner.y + lam_strips_height(strips);
    if (report->page != corner.page || corner.x == COLUMN_GAP ||
        corner.x + NARROWEST_COLUMN > report->room.x || bottom > report->room.y) {
        flow(report, sheet, TYPE_SIZE);
        return;
    }
    for (guint i = 0; i < strips->len; i++) {
        const LamStrip *strip = &g_array_index(strips, LamStrip, i);
        Item item = {corner.page, corner.y + strip->top, strip->height, strip, .x = corner.x};
        g_array_append_val(report->items, item);
    }
    report->y = fmax(report->y, bottom);
}

static void add_heading(LamReport *report, const char *text, double size)
{
    g_autoptr(LamSheet) sheet = lam_sheet_new();
    g_autofree char *brief = g_utf8_substring(text, 0, MIN(g_utf8_strlen(text, -1), LONGEST_TITLE));
    g_autofree char *markup = g_markup_escape_text(g_strdelimit(brief, "\n", ' '), -1);
    lam_sheet_add(sheet, LAM_BLOCK_HEADING, "%s", markup);
    flow(report, sheet, size);
}

static const char *second_picture_title(const LamReport *report)
{
    if (!report->results->body)
        return _("Mohr’s circle");
    return lam_solid_is_cut(report->results, report->pose)
               ? _("The body in 3D, with a quarter cut away to show the inside")
               : _("The body in 3D");
}

static void add_second_picture(LamReport *report)
{
    double height = 0.36 * report->room.y;
    make_room(report, height + 3 * SECTION_GAP);
    add_heading(report, second_picture_title(report), TYPE_SIZE);
    place(report, NULL, LAM_OUT_MOHR, height);
}

static void add_field_figure(LamReport *report, LamFieldKind kind)
{
    double height = 0.38 * report->room.y;
    make_room(report, height + 6 * SECTION_GAP);
    g_autoptr(LamSheet) sheet = lam_sheet_new();
    g_autofree char *title = g_markup_escape_text(_(lam_field_overlays[kind].label), -1);
    lam_sheet_add(sheet, LAM_BLOCK_HEADING, "%s", title);
    lam_report_add_field_caption(sheet, &report->scene, kind);
    flow(report, sheet, TYPE_SIZE);
    place(report, NULL, LAM_OUT_FIGURE, height);
    g_array_index(report->items, Item, report->items->len - 1).overlays =
        lam_overlay_bit(&lam_field_overlays[kind]) |
        (kind == LAM_FIELD_WARPING
             ? lam_overlay_bit(&lam_shear_centre_overlay) | lam_overlay_bit(&lam_centroid_overlay)
             : 0);
}

static void add_torsion(LamReport *report)
{
    make_room(report, 0.4 * report->room.y);
    add_heading(report, _("Torsion and shear"), 0.75 * TITLE_SIZE);
    add_section(report, lam_report_add_torsion);
    if (!report->field)
        return;
    add_field_figure(report, LAM_FIELD_WARPING);
    add_field_figure(report, LAM_FIELD_SHEAR);
    if (report->field->loading[LAM_FIELD_VON_MISES] == LAM_FIELD_LOADED)
        add_field_figure(report, LAM_FIELD_VON_MISES);
}

static void add_answers(LamReport *report, LamWorkingOptions options)
{
    if (report->page == 0) /* the first page stands by itself */
        make_room(report, report->room.y);
    add_section(report, lam_report_add_results);
    add_second_picture(report);
    if (!report->results->body && lam_results_torsion(report->results))
        add_torsion(report);
    g_autoptr(LamSheet) working = lam_working_new(report->results, &report->scene.readout, options);
    make_room(report, 0.25 * report->room.y);
    add_heading(report, _("Working"), 0.75 * TITLE_SIZE);
    flow(report, working, TYPE_SIZE);
}

/* The notes hold the question. Warnings are left out, since one may quote a result. */
static void add_questions(LamReport *report)
{
    add_section(report, lam_report_add_notes);
    add_section(report, lam_report_add_givens);
    add_section(report, lam_report_add_summary);
    add_section(report, lam_report_add_conventions);
    make_room(report, 0.2 * report->room.y);
    add_section(report, lam_report_add_blank_parts);
    add_second_picture(report);
}

static void add_brief_results(LamSheet *sheet, const LamScene *scene)
{
    lam_report_add_summary(sheet, scene);
    lam_report_add_design_values(sheet, scene);
}

static void add_torsion_warnings(LamSheet *sheet, const LamScene *scene)
{
    const LamTorsion *torsion = scene->results->body ? NULL : lam_results_torsion(scene->results);
    for (guint i = 0; torsion && i < torsion->warnings->len; i++) {
        g_autofree char *markup =
            g_markup_escape_text(g_array_index(torsion->warnings, LamWarning, i).message, -1);
        lam_sheet_add(sheet, LAM_BLOCK_TEXT, "%s", markup);
    }
}

/* Gives an item the room that the only page has to spare. */
static void enlarge_figure(LamReport *report, guint figure)
{
    double spare = fmin(report->room.y - report->y, (USUAL_FIGURE - LEAST_FIGURE) * report->room.y);
    g_array_index(report->items, Item, figure).height += spare;
    for (guint i = figure + 1; i < report->items->len; i++)
        g_array_index(report->items, Item, i).y += spare;
}

static void lay_out(LamReport *report, const LamExport *export)
{
    gboolean is_worksheet = export->subject == LAM_OUT_WORKSHEET;
    report->scene.readout.hidden_from = is_worksheet ? LAM_STAGE_AREA : LAM_STAGE_NONE;
    const char *title = lam_document_text(report->results->drawing->document, &lam_title_kind);
    add_heading(report, title ? title : export->name, TITLE_SIZE);
    gboolean is_brief = export->is_brief && !is_worksheet;
    guint figure = report->items->len;
    place(report, NULL, LAM_OUT_FIGURE, (is_brief ? LEAST_FIGURE : USUAL_FIGURE) * report->room.y);
    if (is_worksheet) {
        add_questions(report);
        return;
    }
    add_section(report, is_brief ? add_brief_results : lam_report_add_summary);
    add_inputs(report, figure + 1, is_brief);
    add_section(report, lam_report_add_warnings);
    add_section(report, is_brief ? add_torsion_warnings : lam_report_add_conventions);
    add_section(report, lam_report_add_notes);
    if (is_brief) {
        if (report->page == 0)
            enlarge_figure(report, figure);
    } else if (lam_solid_exists(report->results) ||
               (!report->results->body && !lam_results_are_empty(report->results))) {
        add_answers(report, export->working);
    }
}

/* Without hinting, text is as wide on any device as it was when it was laid out. */
static PangoContext *context_new(void)
{
    PangoContext *context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    pango_cairo_context_set_font_options(context, options);
    cairo_font_options_destroy(options);
    pango_context_set_round_glyph_positions(context, FALSE);
    return context;
}

static LamTorsionField *field_for(const LamExport *export)
{
    const LamScene *scene = &export->scene;
    const LamTorsion *torsion = lam_results_torsion(scene->results);
    if (!torsion || export->subject == LAM_OUT_WORKSHEET)
        return NULL;
    if (scene->torsion_field)
        return lam_torsion_field_ref(scene->torsion_field);
    return export->is_brief ? NULL : lam_torsion_field_new(scene->results, torsion, NULL);
}

LamReport *lam_report_new(const LamExport *export, LamVec page)
{
    LamReport *report = g_new(LamReport, 1);
    *report = (LamReport){
        lam_results_ref(export->scene.results),
        field_for(export),
        export->scene,
        lam_theme(FALSE, FALSE),
        lam_sub(lam_scale(page, 1 / LAM_POINTS_PER_PIXEL), lam_vec(2 * MARGIN, 2 * MARGIN)),
        context_new(),
        g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref),
        g_array_new(FALSE, FALSE, sizeof(Item)),
        export->pose,
    };
    report->scene.torsion_field = report->field;
    lay_out(report, export);
    return report;
}

void lam_report_free(LamReport *report)
{
    g_array_unref(report->items);
    g_ptr_array_unref(report->columns);
    g_object_unref(report->context);
    g_clear_pointer(&report->field, lam_torsion_field_unref);
    lam_results_unref(report->results);
    g_free(report);
}

int lam_report_count_pages(const LamReport *report)
{
    return report->page + 1;
}

static void paint_foot(LamPainter *painter, const LamReport *report, int page)
{
    g_autofree char *number =
        g_strdup_printf(_("Page %d of %d"), page + 1, lam_report_count_pages(report));
    LamLabel left = {"Lamina " LAM_VERSION, report->theme.muted, .size = 10}, right = left;
    right.markup = number;
    double y = report->room.y + 0.4 * MARGIN;
    lam_label_put(painter, &left, lam_vec(lam_label_size(painter, &left).x / 2, y));
    lam_label_put(painter, &right,
                  lam_vec(report->room.x - lam_label_size(painter, &right).x / 2, y));
}

void lam_report_paint_page(const LamReport *report, cairo_t *cr, int page)
{
    cairo_save(cr);
    cairo_scale(cr, LAM_POINTS_PER_PIXEL, LAM_POINTS_PER_PIXEL);
    cairo_translate(cr, MARGIN, MARGIN);
    g_auto(LamPainter) painter = {0};
    LamView view = {.scale = 1, .size = lam_add(report->room, lam_vec(MARGIN, MARGIN))};
    lam_painter_init(&painter, cr, &view, &report->theme);
    for (guint i = 0; i < report->items->len; i++) {
        const Item *item = &g_array_index(report->items, Item, i);
        if (item->page != page)
            continue;
        cairo_save(cr);
        cairo_translate(cr, item->x, item->y);
        LamScene scene = report->scene;
        scene.overlays = item->overlays;
        if (item->strip)
            lam_paint_strip(&painter, item->strip, 0);
        else
            lam_paint_picture(cr, &scene, item->picture, report->pose,
                              lam_vec(report->room.x, item->height));
        cairo_restore(cr);
    }
    paint_foot(&painter, report, page);
    cairo_restore(cr);
}
