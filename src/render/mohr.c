#include "mohr.h"

typedef struct {
    LamVec centre;
    double radius;
    double zero;     /* the x of the upright axis */
    gboolean broken; /* a stretch of the I axis is left out */
} Layout;

/* To scale from I = 0, unless that would leave the circle too small to read. */
static Layout lay_out(const LamPainter *painter, const LamMohr *mohr)
{
    LamVec size = painter->view.size;
    double left = lam_weighted(painter, 18), right = size.x - lam_weighted(painter, 32);
    double largest = fmax(fmin(size.y / 2 - lam_weighted(painter, 26), (right - left) / 2), 1);
    double radius = fmin(largest, (right - left) * mohr->principal.radius / mohr->principal.i1);
    if (radius >= 0.6 * largest)
        return (Layout){
            {left + radius * mohr->principal.centre / mohr->principal.radius, size.y / 2},
            radius,
            left};

    radius = mohr->principal.radius > 0 ? 0.6 * largest : 0;
    return (Layout){
        {(left + right) / 2 + lam_weighted(painter, 14), size.y / 2}, radius, left, radius > 0};
}

static LamVec on_circle(const Layout *layout, double angle)
{
    return lam_step(layout->centre, lam_flipped(lam_direction(angle)), layout->radius);
}

static void paint_axes(LamPainter *painter, const Layout *layout)
{
    LamStroke stroke = {painter->theme->muted, 1};
    double y = layout->centre.y, slash = lam_weighted(painter, 4);
    double gap = layout->zero + lam_weighted(painter, 14);
    lam_paint_line(painter, lam_vec(layout->zero, 8),
                   lam_vec(layout->zero, painter->view.size.y - 8), stroke);
    lam_paint_line(painter, lam_vec(8, y), lam_vec(gap, y), stroke);
    lam_paint_line(painter, lam_vec(gap + (layout->broken ? slash : 0), y),
                   lam_vec(painter->view.size.x - 8, y), stroke);
    for (int i = 0; layout->broken && i < 2; i++)
        lam_paint_line(painter, lam_vec(gap + (i - 0.5) * slash, y + slash),
                       lam_vec(gap + (i + 0.5) * slash, y - slash), stroke);
}

static void label_axes(LamPainter *painter, const Layout *layout)
{
    LamColour colour = painter->theme->muted;
    lam_label_place(painter, &(LamLabel){"<i>I</i><sub>xy</sub>", colour},
                    lam_vec(layout->zero, lam_weighted(painter, 16)), lam_vec(1, 0), 4);
    lam_label_place(painter, &(LamLabel){"<i>I</i>", colour},
                    lam_vec(painter->view.size.x - 12, layout->centre.y), lam_vec(0, -1), 2);
}

static void paint_circle(LamPainter *painter, const Layout *layout)
{
    cairo_arc(painter->cr, layout->centre.x, layout->centre.y, layout->radius, 0, 2 * G_PI);
    lam_paint_colour(painter, painter->theme->fill, 0.3);
    cairo_fill_preserve(painter->cr);
    lam_paint_stroke(painter, (LamStroke){painter->theme->ink, 1.6});
    for (int angle = 0; angle < 360; angle += 15) {
        LamCurve chord = lam_line(on_circle(layout, angle), on_circle(layout, angle + 15));
        g_array_append_val(painter->lines, chord);
    }
}

static void label_point(LamPainter *painter, const Layout *layout, double angle, double lean,
                        LamLabel label)
{
    label.size = 14;
    lam_label_place(painter, &label, on_circle(layout, angle),
                    lam_flipped(lam_direction(angle + lean)), 8);
}

static void paint_points(LamPainter *painter, const Layout *layout, double double_angle)
{
    const LamTheme *theme = painter->theme;
    LamVec x = on_circle(layout, -double_angle), y = on_circle(layout, 180 - double_angle);
    double arc = 0.42 * layout->radius;
    lam_paint_line(painter, x, y, (LamStroke){theme->accent, 1.6});
    if (double_angle != 0)
        lam_paint_angle(painter, layout->centre, arc, -double_angle, double_angle,
                        (LamStroke){theme->major, 1.2});
    lam_paint_dot(painter, on_circle(layout, 0), 5, theme->major, theme->major);
    lam_paint_dot(painter, on_circle(layout, 180), 5, theme->minor, theme->minor);
    lam_paint_dot(painter, x, 4, theme->accent, theme->paper);
    lam_paint_dot(painter, y, 4, theme->accent, theme->paper);

    label_point(painter, layout, 0, -50, (LamLabel){"<i>I</i><sub>1</sub>", theme->major});
    label_point(painter, layout, 180, 50, (LamLabel){"<i>I</i><sub>2</sub>", theme->minor});
    label_point(painter, layout, -double_angle, 0, (LamLabel){"X", theme->accent, .bold = TRUE});
    label_point(painter, layout, 180 - double_angle, 0,
                (LamLabel){"Y", theme->accent, .bold = TRUE});
    LamVec middle = lam_flipped(lam_direction(-double_angle / 2));
    if (double_angle != 0)
        lam_label_place(painter, &(LamLabel){"2<i>θ</i>", theme->major},
                        lam_step(layout->centre, middle, arc), middle, 3);
}

static void paint_single_point(LamPainter *painter, const Layout *layout)
{
    const LamTheme *theme = painter->theme;
    lam_paint_dot(painter, layout->centre, 5, theme->major, theme->minor);
    label_point(painter, layout, 90, 0,
                (LamLabel){"<i>I</i><sub>1</sub> = <i>I</i><sub>2</sub>", theme->ink});
    g_autofree char *note = g_markup_escape_text(_("Every axis is principal"), -1);
    lam_label_place(painter, &(LamLabel){note, theme->muted}, layout->centre, lam_vec(0, 1), 12);
}

void lam_paint_mohr(LamPainter *painter, const LamMohr *mohr)
{
    Layout layout = lay_out(
        painter, &(LamMohr){mohr->principal.i1 > 0 ? mohr->principal : (LamPrincipal){.i1 = 1}});
    if (layout.radius > 0)
        paint_circle(painter, &layout);
    paint_axes(painter, &layout);
    if (layout.radius > 0)
        paint_points(painter, &layout, 2 * mohr->principal.angle);
    else if (mohr->principal.i1 > 0)
        paint_single_point(painter, &layout);
    label_axes(painter, &layout);
}
