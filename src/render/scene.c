#include "scene.h"

#include "moduli-overlays.h"
#include "section.h"
#include "stress-overlays.h"
#include "strip.h"

const LamOverlay *const lam_overlays[] = {
    &lam_stress_field_overlay,
    &lam_pinned_overlay,
    &lam_part_numbers_overlay,
    &lam_overall_size_overlay,
    &lam_marks_overlay,
    &lam_named_axes_overlay,
    &lam_parallel_axis_overlay,
    &lam_gyration_overlay,
    &lam_inertia_ellipse_overlay,
    &lam_strip_overlay,
    &lam_mirror_lines_overlay,
    &lam_centroidal_axes_overlay,
    &lam_principal_axes_overlay,
    &lam_turned_axes_overlay,
    &lam_part_centroids_overlay,
    &lam_transfer_overlay,
    &lam_kern_overlay,
    &lam_plastic_axes_overlay,
    &lam_shear_overlay,
    &lam_stress_extremes_overlay,
    &lam_centroid_overlay,
    NULL,
};

guint lam_overlays_usual(void)
{
    guint bits = 0;
    for (guint i = 0; lam_overlays[i]; i++)
        bits |= lam_overlays[i]->usual ? 1U << i : 0;
    return bits;
}

gboolean lam_scene_is_selected(const LamScene *scene, const LamElement *element)
{
    return scene->selection &&
           g_hash_table_contains(scene->selection, GUINT_TO_POINTER(element->serial));
}

static gboolean shows(const LamScene *scene, guint i)
{
    if (lam_overlays[i]->stage != LAM_STAGE_NONE &&
        lam_readout_hides(&scene->readout, lam_overlays[i]->stage))
        return FALSE;
    return (scene->overlays & 1U << i) &&
           (lam_overlays[i]->without_material || !lam_results_are_empty(scene->results));
}

void lam_scene_paint(LamPainter *painter, const LamScene *scene)
{
    lam_paint_section(painter, scene);
    for (guint i = 0; lam_overlays[i]; i++)
        if (shows(scene, i) && lam_overlays[i]->paint)
            lam_overlays[i]->paint(painter, scene);
}

void lam_scene_annotate(LamPainter *painter, const LamScene *scene)
{
    for (guint i = G_N_ELEMENTS(lam_overlays) - 1; i-- > 0;)
        if (shows(scene, i) && lam_overlays[i]->annotate)
            lam_overlays[i]->annotate(painter, scene);
}

LamCurve lam_scene_line(const LamPainter *painter, const LamScene *scene, LamVec point,
                        double angle, double beyond)
{
    LamVec direction = lam_direction(angle);
    LamBox box = lam_results_are_empty(scene->results) ? lam_view_box(&painter->view)
                                                       : scene->results->extent;
    box = lam_box_grown(lam_box_with(box, point),
                        lam_weighted(painter, beyond) / painter->view.scale);
    double reach = 2 * lam_box_extent(box);
    LamVec from = lam_step(point, direction, -reach), to = lam_step(point, direction, reach);
    lam_clip_line(box, &from, &to);
    return lam_line(lam_on_screen(painter, from), lam_on_screen(painter, to));
}

char *lam_scene_equation(const LamScene *scene, const char *symbol, double value,
                         LamMeasure measure)
{
    return g_strdup_printf("%s = %s", lam_readout_markup(&scene->readout, symbol).text,
                           lam_readout_amount(&scene->readout, value, measure).text);
}

LamBox lam_label_line_end(LamPainter *painter, const LamLabel *label, LamCurve line)
{
    LamVec direction = lam_curve_tangent(&line, 1);
    if (!lam_clip_line(lam_box_grown((LamBox){{0, 0}, painter->view.size}, -8), &line.from,
                       &line.to))
        return LAM_EMPTY_BOX;
    return lam_label_place(painter, label, line.to, direction, 3);
}
