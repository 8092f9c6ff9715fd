#include "audit.h"

#include "span.h"
#include "tolerance.h"

/* Every face fills some band from top to bottom. Of more bands than this, the tallest are tried. */
enum { MOST_BANDS = 256 };

/* The heights between two neighbouring nodes. */
typedef struct {
    double middle, height;
} Band;

/* Where a level line passes the outline of a layer, or a contour of the region. */
typedef struct {
    double x;
    guint layer;   /* LAM_NONE for a contour */
    gint64 change; /* in the region's paint, going right */
} Passage;

gboolean lam_audit_is_due(const LamNetwork *network)
{
    double least = LAM_SHORTEST_EDGE * network->tolerance;
    for (guint half = 0; half < 2 * network->edges->len; half += 2) {
        LamVec chord = lam_sub(lam_network_point(network, lam_network_tail(network, half)),
                               lam_network_point(network, lam_network_tail(network, half ^ 1)));
        if (lam_dot(chord, chord) < least * least)
            return TRUE;
    }
    return network->has_near_miss;
}

static int order(double a, double b)
{
    return (a > b) - (a < b);
}

static int lowest_first(gconstpointer a, gconstpointer b)
{
    return order(((const LamVec *)a)->y, ((const LamVec *)b)->y);
}

static int tallest_first(gconstpointer a, gconstpointer b)
{
    return order(((const Band *)b)->height, ((const Band *)a)->height);
}

static int leftmost_first(gconstpointer a, gconstpointer b)
{
    return order(((const Passage *)a)->x, ((const Passage *)b)->x);
}

static int bottom_layer_first(gconstpointer a, gconstpointer b)
{
    return order(GPOINTER_TO_UINT(a), GPOINTER_TO_UINT(b));
}

static GArray *find_bands(const LamNetwork *network)
{
    g_autoptr(GArray) nodes = g_array_copy(network->nodes);
    g_array_sort(nodes, lowest_first);
    GArray *bands = g_array_new(FALSE, FALSE, sizeof(Band));
    for (guint i = 1; i < nodes->len; i++) {
        double low = g_array_index(nodes, LamVec, i - 1).y,
               high = g_array_index(nodes, LamVec, i).y;
        Band band = {(low + high) / 2, high - low};
        if (band.height > LAM_SHORTEST_EDGE * network->tolerance)
            g_array_append_val(bands, band);
    }
    g_array_sort(bands, tallest_first);
    return g_array_set_size(bands, MIN(bands->len, MOST_BANDS));
}

static void add_passage(GArray *passages, const LamCurve *span, double y, guint layer, gint64 paint)
{
    if (!lam_span_passes_level(span, y))
        return;
    Passage passage = {lam_span_x_at(span, y), layer, span->to.y < span->from.y ? paint : -paint};
    g_array_append_val(passages, passage);
}

static GArray *find_passages(const LamRegion *region, const LamSpan *spans, guint n_spans, double y)
{
    GArray *passages = g_array_new(FALSE, FALSE, sizeof(Passage));
    for (guint i = 0; i < n_spans; i++)
        add_passage(passages, &spans[i].curve, y, spans[i].layer, 0);
    for (guint i = 0; i < region->contours->len; i++) {
        const LamContour *contour = &g_array_index(region->contours, LamContour, i);
        LamOutline outline = lam_region_contour_outline(region, contour);
        for (guint j = 0; j < outline.count; j++)
            add_passage(passages, &outline.curves[j], y, LAM_NONE, contour->paint);
    }
    g_array_sort(passages, leftmost_first);
    return passages;
}

static double mispainted_length(const GArray *passages, const LamLayer *layers)
{
    g_autoptr(GTree) inside = g_tree_new(bottom_layer_first);
    double length = 0;
    gint64 painted = LAM_VOID;
    for (guint i = 0; i + 1 < passages->len; i++) {
        const Passage *passage = &g_array_index(passages, Passage, i);
        painted += passage->change;
        gpointer layer = GUINT_TO_POINTER(passage->layer);
        if (passage->layer != LAM_NONE && !g_tree_remove(inside, layer))
            g_tree_insert(inside, layer, NULL);
        GTreeNode *top = g_tree_node_last(inside);
        if (painted != (top ? layers[GPOINTER_TO_UINT(g_tree_node_key(top))].paint : LAM_VOID))
            length += passage[1].x - passage->x;
    }
    return length;
}

gboolean lam_audit_passes(const LamRegion *region, const LamNetwork *network, guint n_spans,
                          const LamLayer *layers)
{
    LamBox box = LAM_EMPTY_BOX;
    for (guint node = 0; node < network->nodes->len; node++)
        box = lam_box_with(box, lam_network_point(network, node));
    /* The area of the longest sliver that one edge may rightly have gained or lost. */
    double sliver = LAM_SHORTEST_EDGE * network->tolerance * lam_box_extent(box);

    g_autoptr(GArray) bands = find_bands(network);
    for (guint i = 0; i < bands->len; i++) {
        Band band = g_array_index(bands, Band, i);
        g_autoptr(GArray) passages = find_passages(region, network->spans, n_spans, band.middle);
        if (mispainted_length(passages, layers) * band.height > sliver * passages->len)
            return FALSE;
    }
    return TRUE;
}
