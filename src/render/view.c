#include "view.h"

#define CLOSEST_GRID_LINES 16 /* pixels */

/* In pixels per millimetre. */
#define LEAST_SCALE 1e-5
#define MOST_SCALE 1e7

LamVec lam_view_to_screen(const LamView *view, LamVec point)
{
    return lam_step(lam_scale(view->size, 0.5), lam_flipped(lam_sub(point, view->centre)),
                    view->scale);
}

LamVec lam_view_to_drawing(const LamView *view, LamVec pixel)
{
    return lam_step(view->centre, lam_flipped(lam_step(pixel, view->size, -0.5)), 1 / view->scale);
}

LamAffine lam_view_map(const LamView *view, const LamAffine *placement)
{
    return (LamAffine){lam_scale(lam_flipped(placement->x), view->scale),
                       lam_scale(lam_flipped(placement->y), view->scale),
                       lam_view_to_screen(view, placement->origin)};
}

LamBox lam_view_box(const LamView *view)
{
    return lam_box_between(lam_view_to_drawing(view, lam_vec(0, 0)),
                           lam_view_to_drawing(view, view->size));
}

void lam_view_fit(LamView *view, LamBox box, double margin)
{
    LamVec size = lam_box_size(box);
    LamVec room = {fmax(view->size.x - 2 * margin, view->size.x / 3),
                   fmax(view->size.y - 2 * margin, view->size.y / 3)};
    double scale = fmin(room.x / size.x, room.y / size.y);
    view->centre = lam_box_centre(box);
    if (scale > 0 && isfinite(scale))
        view->scale = fmin(scale, 1e15);
}

void lam_view_zoom(LamView *view, LamVec pixel, double factor, LamUnit unit)
{
    LamVec fixed = lam_view_to_drawing(view, pixel);
    double millimetres = lam_unit_ratio(unit, LAM_MM);
    double least = fmin(LEAST_SCALE * millimetres, view->scale),
           most = fmax(MOST_SCALE * millimetres, view->scale);
    view->scale = CLAMP(view->scale * factor, least, most);
    view->centre = lam_add(view->centre, lam_sub(fixed, lam_view_to_drawing(view, pixel)));
}

void lam_view_pan(LamView *view, LamVec pixels)
{
    view->centre = lam_step(view->centre, lam_flipped(pixels), -1 / view->scale);
}

double lam_view_grid_step(const LamView *view)
{
    return lam_number_round_step(CLOSEST_GRID_LINES / view->scale);
}

double lam_view_snap_step(const LamView *view)
{
    /* Half a square, unless that is two and a half of something. */
    double step = lam_view_grid_step(view);
    return lam_number_round_step(0.49 * step);
}
