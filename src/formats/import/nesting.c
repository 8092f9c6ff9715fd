#include "nesting.h"

#include "box-tree.h"
#include "failure.h"
#include "moments.h"
#include "path-data.h"
#include "region.h"
#include "vertices.h"
#include "warnings.h"

#define MOST_WORK 400000000U /* edges looked at */

#define MOST_OVERHANG 0.01 /* of a hole's area */

enum { VOTES = 5, WORK_TO_CUT = 25 };

typedef struct {
    LamOutline outline;
    LamBox box;
    double area;
    guint depth;
    gboolean is_duplicate;
} Loop;

typedef struct {
    Loop *loops; /* largest first */
    guint subject;
    double gap;
    GArray *candidates;
    guint64 work;
    guint crossings;
    LamVec first_crossing; /* the middle of that loop */
} Nest;

static LamVec sample(LamOutline outline, int i)
{
    double place = (i + 0.37) / VOTES * outline.count;
    return lam_curve_at(&outline.curves[(guint)place], place - floor(place));
}

/* Passes over the curves that are plainly too far away. */
static gboolean is_on(LamOutline outline, LamVec point, double gap)
{
    for (guint i = 0; i < outline.count; i++)
        if (lam_box_holds(lam_box_grown(lam_curve_box(&outline.curves[i]), gap), point) &&
            lam_outline_distance((LamOutline){&outline.curves[i], 1}, point) <= gap)
            return TRUE;
    return FALSE;
}

gboolean lam_loop_surrounds(LamOutline outer, LamOutline inner, double gap)
{
    int votes = 0;
    for (int i = 0; i < VOTES && abs(votes) <= VOTES - i; i++)
        if (!is_on(outer, sample(inner, i), gap))
            votes += lam_outline_holds(outer, sample(inner, i)) ? 1 : -1;
    return votes >= 0;
}

static gboolean is_same(const Loop *a, const Loop *b, double gap)
{
    if (fmax(lam_distance(a->box.min, b->box.min), lam_distance(a->box.max, b->box.max)) >
            3 * gap ||
        fabs(a->area - b->area) > 4 * gap * lam_box_extent(a->box))
        return FALSE;
    for (int i = 0; i < VOTES; i++)
        if (!is_on(a->outline, sample(b->outline, i), 2 * gap))
            return FALSE;
    return TRUE;
}

typedef enum { APART, ACROSS, WITHIN } Relation;

/* The area of `top` where it is not covered by `under`; NaN if that cannot be found. */
static double area_beyond(LamOutline top, const LamOutline *under)
{
    const LamLayer layers[] = {{top, LAM_IDENTITY, 1},
                               {under ? *under : top, LAM_IDENTITY, LAM_VOID}};
    g_autoptr(LamRegion) region = lam_region_new(layers, under ? 2 : 1, NULL);
    return region ? lam_region_moments(region, NULL, NULL).area : NAN;
}

/* Points decide it where the outlines keep clear of each other, and areas where they may not. */
static Relation relate(Nest *nest, const Loop *outer, const Loop *inner)
{
    double radius = lam_norm(lam_box_size(inner->box)) / 2, beyond = NAN;
    if (is_on(outer->outline, lam_box_centre(inner->box), radius)) {
        nest->work += WORK_TO_CUT * (guint64)(outer->outline.count + 2 * inner->outline.count);
        beyond = area_beyond(inner->outline, &outer->outline);
    }
    if (isnan(beyond))
        return lam_loop_surrounds(outer->outline, inner->outline, nest->gap) ? WITHIN : APART;
    double share = beyond > 0 ? beyond / area_beyond(inner->outline, NULL) : 0;
    return share <= MOST_OVERHANG ? WITHIN : share < 1 - MOST_OVERHANG ? ACROSS : APART;
}

static void offer(guint index, void *data)
{
    Nest *nest = data;
    nest->work++;
    if (index < nest->subject && !nest->loops[index].is_duplicate)
        g_array_append_val(nest->candidates, index);
}

static int descending(const void *a, const void *b)
{
    return (*(const guint *)a < *(const guint *)b) - (*(const guint *)a > *(const guint *)b);
}

/* A loop lies one deeper than the smallest that surrounds it. */
static void place(Nest *nest, const LamBoxTree *tree)
{
    Loop *loop = &nest->loops[nest->subject];
    LamVec centre = lam_box_centre(loop->box);
    g_array_set_size(nest->candidates, 0);
    lam_box_tree_search(tree, (LamBox){centre, centre}, offer, nest);
    g_array_sort(nest->candidates, descending);
    nest->work += 10 * (guint64)nest->candidates->len;
    gboolean crosses_solid = FALSE;
    for (guint i = 0; i < nest->candidates->len && nest->work <= MOST_WORK; i++) {
        const Loop *other = &nest->loops[g_array_index(nest->candidates, guint, i)];
        nest->work += VOTES * (guint64)other->outline.count;
        loop->is_duplicate = is_same(other, loop, nest->gap);
        Relation relation = loop->is_duplicate ? WITHIN : relate(nest, other, loop);
        crosses_solid |= relation == ACROSS && other->depth % 2 == 0;
        if (relation == WITHIN) {
            loop->depth = other->depth + 1;
            break;
        }
    }
    if (crosses_solid && !loop->is_duplicate && loop->depth % 2 == 0 && nest->crossings++ == 0)
        nest->first_crossing = centre;
}

static LamElement *as_circle(LamOutline outline)
{
    LamVec centre = lam_arc_centre(&outline.curves[0]);
    double radius = lam_norm(outline.curves[0].u), sweep = 0, scale = lam_norm(centre) + radius;
    for (guint i = 0; i < outline.count; i++) {
        if (!lam_curve_is_circular(&outline.curves[i]) ||
            lam_distance(lam_arc_centre(&outline.curves[i]), centre) > 1e-12 * scale)
            return NULL;
        sweep += outline.curves[i].sweep;
    }
    if (fabs(sweep - 2 * G_PI) > 1e-9)
        return NULL;
    LamElement *circle = lam_element_new(&lam_circle_kind);
    lam_element_set_number(circle, "x", lam_number_tidy(centre.x, scale));
    lam_element_set_number(circle, "y", lam_number_tidy(centre.y, scale));
    lam_element_set_number(circle, "radius", lam_number_tidy(radius, 0));
    return circle;
}

static LamElement *as_polygon(LamOutline outline)
{
    for (guint i = 0; i < outline.count; i++)
        if (outline.curves[i].kind != LAM_LINE && !lam_curve_is_circular(&outline.curves[i]))
            return NULL;
    LamElement *polygon = lam_element_new(&lam_polygon_kind);
    for (guint i = 0; i < outline.count; i++) {
        const LamCurve *curve = &outline.curves[i];
        double sweep = curve->kind == LAM_ARC
                           ? copysign(lam_degrees(curve->sweep), lam_cross(curve->u, curve->v))
                           : 0;
        lam_element_append(polygon,
                           lam_vertex_element((LamVertex){curve->from, lam_number_tidy(sweep, 0)}));
    }
    return polygon;
}

/* The simplest kind of shape that is exactly the loop. */
static LamElement *shape_of(const Loop *loop)
{
    LamElement *shape = as_circle(loop->outline);
    shape = shape ? shape : as_polygon(loop->outline);
    if (!shape) {
        shape = lam_element_new(&lam_path_kind);
        lam_element_take(shape, lam_kind_field(&lam_path_kind, "d"),
                         lam_path_data_write(loop->outline));
    }
    lam_element_set_flag(shape, "hole", loop->depth % 2 == 1);
    return shape;
}

static int largest_first(const void *a, const void *b)
{
    return (((const Loop *)a)->area < ((const Loop *)b)->area) -
           (((const Loop *)a)->area > ((const Loop *)b)->area);
}

/* A loop that encloses nothing, such as a line gone along and back, is no shape. */
static GArray *measured(const GArray *outlines)
{
    GArray *loops = g_array_new(FALSE, FALSE, sizeof(Loop));
    for (guint i = 0; i < outlines->len; i++) {
        LamOutline outline = g_array_index(outlines, LamOutline, i);
        Loop loop = {outline, lam_outline_box(outline, &LAM_IDENTITY),
                     fabs(lam_outline_integrals(outline, &LAM_IDENTITY).area)};
        if (loop.area > 0 || outline.count > 3)
            g_array_append_val(loops, loop);
    }
    g_array_sort(loops, largest_first);
    return loops;
}

LamDocument *lam_loops_document(const GArray *loops, LamUnit unit, double gap, guint *duplicates,
                                GArray *notes, GError **error)
{
    if (loops->len > LAM_MOST_SHAPES) {
        (void)lam_fail(error, _("the drawing is over the limit of 100,000 shapes"));
        return NULL;
    }
    g_autoptr(GArray) sorted = measured(loops);
    g_autoptr(GArray) candidates = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autofree LamBox *boxes = g_new(LamBox, sorted->len);
    Nest nest = {(Loop *)sorted->data, 0, gap, candidates};
    for (guint i = 0; i < sorted->len; i++)
        boxes[i] = lam_box_grown(nest.loops[i].box, gap);
    g_autoptr(LamBoxTree) tree = lam_box_tree_new(boxes, sorted->len);

    /* Largest first is a painting order in which each loop comes after those around it. */
    g_autoptr(LamDocument) document = lam_document_new(unit);
    for (; nest.subject < sorted->len; nest.subject++) {
        place(&nest, tree);
        if (nest.work > MOST_WORK) {
            (void)lam_fail(error, _("too many loops lie on top of one another to be nested"));
            return NULL;
        }
        if (nest.loops[nest.subject].is_duplicate)
            ++*duplicates;
        else
            lam_element_append(document, shape_of(&nest.loops[nest.subject]));
    }
    if (nest.crossings > 0)
        lam_warn(notes, "crossing", NULL,
                 _("Loops that cross an outline, taken as material and not as holes: %u, the "
                   "first near (%s; %s)"),
                 nest.crossings, lam_number_brief(lam_number_tidy(nest.first_crossing.x, 1)).text,
                 lam_number_brief(lam_number_tidy(nest.first_crossing.y, 1)).text);
    return g_steal_pointer(&document);
}
