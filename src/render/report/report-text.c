#include "report-text.h"

#include "kinds.h"

#define BLANK "______________"
#define LONGEST_PARAGRAPH 1500 /* characters; a paragraph must fit on one page */

static void add_quantity(LamSheet *sheet, const LamReadout *readout, const LamQuantity *quantity,
                         double value)
{
    value *= lam_readout_sign(readout, quantity);
    LamNumberText number = lam_quantity_is_count(quantity)
                               ? lam_number_exact(value)
                               : lam_readout_number(readout, value, quantity->measure);
    g_autofree char *label = g_markup_escape_text(_(quantity->label), -1);
    lam_sheet_add_row(sheet, LAM_ROW_BODY, 0);
    lam_sheet_add_cell(sheet, NAN, "%s", label);
    lam_sheet_add_cell(sheet, NAN, "%s",
                       *quantity->symbol ? lam_readout_markup(readout, quantity->symbol).text : "");
    lam_sheet_add_cell(sheet, lam_readout_value(readout, value, quantity->measure), "%s",
                       lam_readout_hides(readout, quantity->headline) ? BLANK : number.text);
    lam_sheet_add_cell(sheet, NAN, "%s", lam_readout_unit(readout, quantity->measure).text);
}

void lam_report_add_summary(LamSheet *sheet, const LamScene *scene)
{
    const LamDrawing *drawing = scene->results->drawing;
    lam_sheet_add(sheet, LAM_BLOCK_HEADING, "%s", _("Main results, about the centroid"));
    if (scene->results->transformed) {
        g_autofree char *name =
            g_markup_escape_text(lam_drawing_material(drawing, drawing->reference)->name, -1);
        lam_sheet_add(sheet, LAM_BLOCK_TEXT, _("Section transformed to %s"), name);
    }
    lam_sheet_add_table(sheet);
    for (const LamQuantityGroup *group = lam_quantity_groups; group->key; group++) {
        LamRecord record;
        for (const LamQuantity *quantity = group->quantities; quantity->key; quantity++) {
            if (!lam_quantity_is_headline(group, quantity, scene->results) ||
                !lam_group_record(group, scene->results, 0, &record))
                continue;
            double value = lam_quantity_value(quantity, &record);
            if (!isnan(value))
                add_quantity(sheet, &scene->readout, quantity, value);
        }
    }
}

static void add_record(LamSheet *sheet, const LamReadout *readout, const LamQuantityGroup *group,
                       const LamRecord *record)
{
    gboolean has_heading = FALSE;
    for (const LamQuantity *quantity = group->quantities; quantity->key; quantity++) {
        double value = lam_quantity_value(quantity, record);
        if (isnan(value))
            continue;
        if (!has_heading) {
            g_autofree char *title =
                g_markup_printf_escaped("%s %s", _(group->title), record->name ? record->name : "");
            lam_sheet_add_row(sheet, LAM_ROW_HEAD, 0);
            lam_sheet_add_cell(sheet, NAN, "<b>%s</b>", title);
            for (int i = 0; i < 3; i++)
                lam_sheet_add_cell(sheet, NAN, "%s", "");
        }
        has_heading = TRUE;
        add_quantity(sheet, readout, quantity, value);
    }
}

/* One table, so that the columns of all the groups line up. The parts are in the working. */
void lam_report_add_results(LamSheet *sheet, const LamScene *scene)
{
    lam_sheet_add(sheet, LAM_BLOCK_HEADING, "%s", _("All results"));
    lam_sheet_add_table(sheet);
    for (const LamQuantityGroup *group = lam_quantity_groups; group->key; group++) {
        LamRecord record;
        for (guint i = 0; group->form != LAM_GROUP_NUMBERED &&
                          lam_group_record(group, scene->results, i, &record);
             i++)
            add_record(sheet, &scene->readout, group, &record);
    }
}

static void add_plain_text(LamSheet *sheet, const char *text)
{
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    for (char **line = lines; *line; line++) {
        const char *start = g_strstrip(*line);
        while (*start) {
            const char *end = start;
            for (int n = 0; *end && n < LONGEST_PARAGRAPH + (*end == ' ' ? 0 : 50); n++)
                end = g_utf8_next_char(end);
            g_autofree char *markup = g_markup_escape_text(start, end - start);
            lam_sheet_add(sheet, LAM_BLOCK_TEXT, "%s", markup);
            start = end;
        }
    }
}

void lam_report_add_warnings(LamSheet *sheet, const LamScene *scene)
{
    const GArray *warnings = scene->results->warnings;
    if (warnings->len > 0)
        lam_sheet_add(sheet, LAM_BLOCK_HEADING, "%s", _("Warnings"));
    for (guint i = 0; i < warnings->len; i++)
        add_plain_text(sheet, g_array_index(warnings, LamWarning, i).message);
}

void lam_report_add_notes(LamSheet *sheet, const LamScene *scene)
{
    const char *notes = lam_document_text(scene->results->drawing->document, &lam_notes_kind);
    if (!notes)
        return;
    lam_sheet_add(sheet, LAM_BLOCK_HEADING, "%s", _("Notes"));
    add_plain_text(sheet, notes);
}

void lam_report_add_conventions(LamSheet *sheet, const LamScene *scene)
{
    const LamReadout *readout = &scene->readout;
    LamNumberText x = lam_readout_markup(readout, "x"), y = lam_readout_markup(readout, "y");
    lam_sheet_add(sheet, LAM_BLOCK_HEADING, "%s", _("Conventions"));
    lam_sheet_add(sheet, LAM_BLOCK_TEXT,
                  _("%s runs to the right and %s upwards. Angles are anticlockwise from %s. The "
                    "figure’s dimensions are in %s."),
                  x.text, y.text, x.text, lam_unit_names[readout->from]);
    lam_sheet_add(sheet, LAM_BLOCK_TEXT,
                  "%s = ∫%s² d<i>A</i>,   %s = ∫%s² d<i>A</i>,   %s = %s∫%s%s d<i>A</i>",
                  lam_readout_markup(readout, "I_x").text, y.text,
                  lam_readout_markup(readout, "I_y").text, x.text,
                  lam_readout_markup(readout, "I_{xy}").text, readout->negates_product ? "−" : "",
                  x.text, y.text);
}

static void add_blank_part(LamSheet *sheet, const LamPart *part)
{
    const char *name = lam_element_get(part->shape->element, "name");
    g_autofree char *markup = g_markup_escape_text(name ? name : "", -1);
    LamBox box = lam_shape_box(part->shape);
    const double edges[] = {box.min.x, box.max.x, box.min.y, box.max.y};
    lam_sheet_add_row(sheet, LAM_ROW_BODY, 0);
    lam_sheet_add_cell(sheet, NAN, "%s %s %s", lam_number_exact(part->shape->number).text, markup,
                       part->weight < 0 ? _("(hole)") : "");
    for (gsize i = 0; i < G_N_ELEMENTS(edges); i++) {
        double edge = lam_number_tidy(edges[i], lam_box_extent(box));
        lam_sheet_add_cell(sheet, edge, "%s", lam_number_brief(edge).text);
    }
    for (int i = 0; i < 3; i++)
        lam_sheet_add_cell(sheet, 0, "%s", BLANK);
}

void lam_report_add_blank_parts(LamSheet *sheet, const LamScene *scene)
{
    static const char *const symbols[] = {"x_{min}", "x_{max}", "y_{min}", "y_{max}",
                                          "A",       "x",       "y"};
    lam_sheet_add(sheet, LAM_BLOCK_HEADING, _("The parts, with lengths in %s"),
                  lam_unit_names[scene->readout.from]);
    lam_sheet_add_table(sheet);
    lam_sheet_add_row(sheet, LAM_ROW_HEAD, 0);
    lam_sheet_add_cell(sheet, NAN, "%s", _("Part"));
    for (gsize i = 0; i < G_N_ELEMENTS(symbols); i++)
        lam_sheet_add_cell(sheet, NAN, "%s", lam_readout_markup(&scene->readout, symbols[i]).text);
    for (guint i = 0; i < scene->results->parts->len; i++)
        add_blank_part(sheet, lam_results_part(scene->results, i));
}
