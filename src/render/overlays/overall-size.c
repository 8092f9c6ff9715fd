/* The section's height on its left and its width below. */
#include "dimension-line.h"
#include "scene.h"

#define OFFSET 50 /* pixels; a selected shape's own sizes lie nearer */

static LamDimensionLine side(const LamPainter *painter, const LamScene *scene, gboolean upright)
{
    LamBox box = scene->results->bounds;
    LamVec from = upright ? lam_vec(box.min.x, box.max.y) : box.min,
           to = upright ? box.min : lam_vec(box.max.x, box.min.y);
    return lam_dimension_beside(lam_on_screen(painter, from), lam_on_screen(painter, to),
                                lam_weighted(painter, OFFSET), painter->theme->muted);
}

/* A drawing with dimensions of its own needs no others. */
static gboolean is_wanted(const LamScene *scene)
{
    return scene->results->drawing->dimensions->len == 0 &&
           !lam_form_is_wire(&scene->results->drawing->form) &&
           !lam_results_are_empty(scene->results) &&
           !isnan(lam_norm(lam_box_size(scene->results->bounds)));
}

static void paint(LamPainter *painter, const LamScene *scene)
{
    for (int upright = 0; is_wanted(scene) && upright < 2; upright++) {
        LamDimensionLine line = side(painter, scene, upright);
        lam_paint_dimension(painter, &line);
    }
}

static void annotate(LamPainter *painter, const LamScene *scene)
{
    LamVec size = lam_box_size(scene->results->tabulated ? scene->results->bounds
                                                         : scene->results->region->bounds);
    for (int upright = 0; is_wanted(scene) && upright < 2; upright++) {
        LamDimensionLine line = side(painter, scene, upright);
        lam_label_dimension(painter, &line, lam_number_brief(upright ? size.y : size.x).text);
    }
}

const LamOverlay lam_overall_size_overlay = {"overall-size", N_("Overall size"),    TRUE, paint,
                                             annotate,       .reach = LAM_ON_BODIES};
