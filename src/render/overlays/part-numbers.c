/* The number of each part, as in the list of shapes. */
#include "scene.h"

#define RADIUS 9
#define MOST_PARTS 60 /* beyond this the numbers are only clutter */

static LamBox badge_box(const LamPainter *painter, LamVec at)
{
    return lam_box_grown((LamBox){at, at}, lam_weighted(painter, RADIUS + 1));
}

/* As near the centroid as there is room. A solid is numbered within itself, if it can be. */
static gboolean find_place(const LamPainter *painter, const LamPart *part, LamVec *place)
{
    const LamShape *shape = part->shape;
    LamAffine to_own = lam_affine_inverse(&shape->placement);
    LamVec centre = lam_on_screen(painter, part->centroid);
    double size = lam_box_extent(lam_shape_box(shape)) * painter->view.scale;
    gboolean roomy = size > lam_weighted(painter, 3.5 * RADIUS);
    for (int within = roomy && shape->outline.count < 200; within >= 0; within--) {
        for (int i = roomy ? 0 : 8; i < 40; i++) {
            int ring = (i + 7) / 8;
            double distance =
                ring * lam_weighted(painter, 2 * RADIUS) + (roomy ? 0 : size / 2 - RADIUS);
            *place = lam_step(centre, lam_direction(-45 * (i % 8)), distance);
            LamVec own = lam_map_point(&to_own, lam_view_to_drawing(&painter->view, *place));
            if (lam_label_has_room(painter, badge_box(painter, *place)) &&
                (!within || lam_outline_holds(shape->outline, own)))
                return TRUE;
        }
    }
    return FALSE;
}

static void annotate(LamPainter *painter, const LamScene *scene)
{
    const LamTheme *theme = painter->theme;
    guint count = scene->results->parts->len;
    for (guint i = 0; count > 1 && count <= MOST_PARTS && i < count; i++) {
        const LamPart *part = lam_results_part(scene->results, i);
        LamVec place;
        if (part->moments.area == 0 || !find_place(painter, part, &place))
            continue;
        gboolean selected = lam_scene_is_selected(scene, part->shape->element);
        LamNumberText number = lam_number_exact(part->shape->number);
        lam_paint_dot(painter, place, RADIUS, selected ? theme->accent : theme->paper,
                      selected ? theme->accent : theme->seam);
        lam_label_put(painter,
                      &(LamLabel){number.text, selected ? theme->paper : theme->accent, .size = 11,
                                  .bold = TRUE},
                      place);
    }
}

const LamOverlay lam_part_numbers_overlay = {"part-numbers", N_("Part numbers"), TRUE, NULL,
                                             annotate};
