/* Normal stress as colour, with its legend and a probe under the pointer. */
#include "stress-overlays.h"

#include "section.h"

enum { MARGIN = 12, BAR_WIDTH = 9, LEGEND_TEXT = 12 };

const LamStressField *lam_scene_stress(const LamScene *scene)
{
    const LamStresses *stresses =
        lam_readout_hides(&scene->readout, LAM_STAGE_NONE) ? NULL : lam_stresses(scene->results);
    return stresses && lam_stress_peak(&stresses->governing) > 0 ? &stresses->governing : NULL;
}

LamColour lam_stress_colour(const LamTheme *theme, double fraction)
{
    gboolean dark = theme->paper < theme->ink;
    LamColour none = dark ? 0x3a3a3c : 0xf6f5f4, full = fraction > 0 ? 0xe8553f : 0x3584e4,
              mixed = 0;
    double share = fmin(fabs(fraction), 1);
    for (guint shift = 0; shift < 24; shift += 8)
        mixed |=
            (LamColour)lround((1 - share) * (none >> shift & 0xff) + share * (full >> shift & 0xff))
            << shift;
    return mixed;
}

static void add_stop(cairo_pattern_t *ramp, double offset, LamColour colour)
{
    cairo_pattern_add_color_stop_rgb(ramp, offset, (colour >> 16) / 255.0,
                                     (colour >> 8 & 0xff) / 255.0, (colour & 0xff) / 255.0);
}

/* Fills cairo's path with a stress that rises from `low` to `high` along a line on screen. */
static void fill_with_ramp(LamPainter *painter, LamCurve line, double low, double high)
{
    cairo_pattern_t *ramp =
        cairo_pattern_create_linear(line.from.x, line.from.y, line.to.x, line.to.y);
    add_stop(ramp, 0, lam_stress_colour(painter->theme, low));
    for (int bend = -1; bend <= 1; bend++)
        if (low < bend && bend < high)
            add_stop(ramp, (bend - low) / (high - low), lam_stress_colour(painter->theme, bend));
    add_stop(ramp, 1, lam_stress_colour(painter->theme, high));
    cairo_set_source(painter->cr, ramp);
    cairo_fill(painter->cr);
    cairo_pattern_destroy(ramp);
}

/* The ramp spans the picture rather than the section, which may reach far outside it. */
static void fill_with_stress(LamPainter *painter, const LamScene *scene, guint material)
{
    const LamStressField *field = lam_scene_stress(scene);
    const LamView *view = &painter->view;
    double ratio =
        lam_drawing_material(scene->results->drawing, material)->ratio / lam_stress_peak(field);
    LamVec uphill = lam_direction(lam_heading(field->gradient));
    double reach = lam_norm(view->size) / 2 / view->scale;
    LamVec from = lam_step(view->centre, uphill, -reach),
           to = lam_step(view->centre, uphill, reach);
    fill_with_ramp(painter, lam_line(lam_on_screen(painter, from), lam_on_screen(painter, to)),
                   lam_stress_at(scene->results, field, from, ratio),
                   lam_stress_at(scene->results, field, to, ratio));
}

/* The colour goes beneath the edges, which are drawn again over it. Tabulated parts have no
 * outline to colour. */
static void paint(LamPainter *painter, const LamScene *scene)
{
    if (!lam_scene_stress(scene))
        return;
    for (guint i = 0; i < scene->results->drawing->materials->len; i++) {
        lam_trace_region(painter, scene->results->region, i + 1);
        fill_with_stress(painter, scene, i);
    }
    lam_paint_section_edges(painter, scene);
}

static char *legend_end(const LamScene *scene, const char *word, double stress)
{
    if (stress == 0)
        return g_strdup("0");
    return g_markup_printf_escaped("%s %s", word,
                                   lam_readout_amount(&scene->readout, stress, LAM_STRESS).text);
}

/* In the first corner that is free. */
static LamBox place_for(const LamPainter *painter, LamVec size)
{
    LamVec near = {MARGIN, MARGIN}, far = lam_sub(lam_sub(painter->view.size, size), near);
    LamVec corners[] = {near, {far.x, near.y}, {near.x, far.y}, far};
    for (gsize i = 0; i < G_N_ELEMENTS(corners); i++)
        if (lam_label_has_room(painter, (LamBox){corners[i], lam_add(corners[i], size)}))
            return (LamBox){corners[i], lam_add(corners[i], size)};
    return LAM_EMPTY_BOX;
}

/* An upright bar over the stresses that there are, and zero, with tension at its top. */
static void annotate_legend(LamPainter *painter, const LamScene *scene, const LamStressField *field)
{
    double peak = lam_stress_peak(field), bar = lam_weighted(painter, BAR_WIDTH), gap = bar / 2;
    double high = fmax(field->max.value, 0), low = fmin(field->min.value, 0);
    g_autofree char *top = legend_end(scene, _("Tension"), high),
                    *bottom = legend_end(scene, _("Compression"), low);
    const char *texts[] = {top, bottom};
    LamLabel label = {.colour = painter->theme->ink, .look = LAM_LABEL_BACKED, .size = LEGEND_TEXT};
    LamVec sizes[G_N_ELEMENTS(texts)], size = {0, 0};
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++) {
        label.markup = texts[i];
        sizes[i] = lam_label_size(painter, &label);
        size = lam_vec(fmax(size.x, bar + gap + sizes[i].x), size.y + sizes[i].y);
    }
    double between = sizes[0].y;
    LamBox box = place_for(painter, lam_vec(size.x, size.y + between));
    if (lam_box_is_empty(box))
        return;
    lam_trace_rounded_box(painter, (LamBox){box.min, {box.min.x + bar, box.max.y}}, 2);
    fill_with_ramp(painter, lam_line(lam_vec(box.min.x, box.max.y), box.min), low / peak,
                   high / peak);
    LamVec corner = {box.min.x + bar + gap, box.min.y};
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++) {
        label.markup = texts[i];
        lam_label_put(painter, &label, lam_step(corner, sizes[i], 0.5));
        corner.y += sizes[i].y + between;
    }
    lam_reserve(painter, box);
}

static void annotate_probe(LamPainter *painter, const LamScene *scene, const LamStressField *field)
{
    const LamResults *results = scene->results;
    LamVec pixel = lam_on_screen(painter, *scene->pointer);
    for (guint i = 0; i < results->drawing->materials->len; i++) {
        lam_trace_region(painter, results->region, i + 1);
        gboolean inside = cairo_in_fill(painter->cr, pixel.x, pixel.y);
        cairo_new_path(painter->cr);
        if (!inside)
            continue;
        double stress = lam_stress_at(results, field, *scene->pointer,
                                      lam_drawing_material(results->drawing, i)->ratio);
        g_autofree char *text = lam_scene_equation(scene, "σ", stress, LAM_STRESS);
        lam_label_place(painter, &(LamLabel){text, painter->theme->cue, LAM_LABEL_CUE}, pixel,
                        lam_direction(-45), 12);
        return;
    }
}

static void annotate(LamPainter *painter, const LamScene *scene)
{
    const LamStressField *field = lam_scene_stress(scene);
    if (!field || scene->results->region->contours->len == 0)
        return;
    annotate_legend(painter, scene, field);
    if (scene->pointer && !isnan(scene->pointer->x))
        annotate_probe(painter, scene, field);
}

const LamOverlay lam_stress_field_overlay = {"stress", N_("Stress"), TRUE, paint, annotate};
