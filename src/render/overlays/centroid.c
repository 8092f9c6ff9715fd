#include "scene.h"

#define RADIUS 9

/* The quartered disc that marks a centre of gravity. */
static void paint(LamPainter *painter, const LamScene *scene)
{
    LamVec at = lam_on_screen(painter, scene->results->centroid);
    if (!lam_is_in_sight(painter, (LamBox){at, at}))
        return;
    lam_paint_dot(painter, at, RADIUS, painter->theme->paper, painter->theme->centroid);
    for (int half = 0; half < 2; half++) {
        cairo_move_to(painter->cr, at.x, at.y);
        cairo_arc(painter->cr, at.x, at.y, lam_weighted(painter, RADIUS), half * G_PI,
                  half * G_PI + G_PI_2);
    }
    cairo_fill(painter->cr);
}

static void annotate(LamPainter *painter, const LamScene *scene)
{
    LamVec centroid = scene->results->centroid;
    LamNumberText x = lam_readout_number(&scene->readout, centroid.x, LAM_LENGTH);
    LamNumberText y = lam_readout_number(&scene->readout, centroid.y, LAM_LENGTH);
    gboolean decimal_comma = strchr(x.text, ',') || strchr(y.text, ',');
    gboolean other_unit = scene->readout.unit != scene->readout.from;
    g_autofree char *text = g_strdup_printf("C (%s%s %s)%s%s", x.text, decimal_comma ? ";" : ",",
                                            y.text, other_unit ? " " : "",
                                            other_unit ? lam_unit_names[scene->readout.unit] : "");
    LamLabel label = {text, painter->theme->centroid, LAM_LABEL_BACKED, .bold = TRUE};
    lam_label_place(painter, &label, lam_on_screen(painter, centroid), lam_direction(-30),
                    RADIUS + 6);
}

const LamOverlay lam_centroid_overlay = {"centroid", N_("Centroid"), TRUE,
                                         paint,      annotate,       .stage = LAM_STAGE_CENTROID};
