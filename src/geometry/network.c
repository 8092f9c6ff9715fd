#include "network.h"

#include "box-tree.h"
#include "crossing.h"
#include "failure.h"
#include "span.h"
#include "tolerance.h"
#include "weld.h"

/* These grow with the square of the number of edges in a bad case; these bound memory and time. */
#define MOST_NODES 6000000U
#define MOST_STOPS (2 * MOST_NODES)
#define MOST_PAIRS 200000000U

/* A node that lies on a span, between its ends. */
typedef struct {
    double t;
    guint node, next;
} Stop;

typedef struct {
    LamNetwork *network;
    guint count;
    LamBoxTree *tree;
    guint subject; /* the span or node being searched for */
    guint64 pairs;
    GArray *meetings;  /* LamVec */
    guint (*ends)[2];  /* per span, its end nodes */
    guint *first_stop; /* per span */
    GArray *stops;
    guint *first_half, *degree; /* per node */
    GArray *next_half;          /* per half: the next that leaves the same node */
} Builder;

static LamBox span_box(const LamNetwork *network, guint index)
{
    const LamCurve *curve = &network->spans[index].curve;
    return lam_box_between(curve->from, curve->to);
}

static LamBoxTree *index_spans(const LamNetwork *network, guint count)
{
    g_autofree LamBox *boxes = g_new(LamBox, count);
    for (guint i = 0; i < count; i++)
        boxes[i] = lam_box_grown(span_box(network, i), LAM_REACH * network->tolerance);
    return lam_box_tree_new(boxes, count);
}

static guint *new_links(guint count)
{
    guint *links = g_new(guint, count);
    for (guint i = 0; i < count; i++)
        links[i] = LAM_NONE;
    return links;
}

static void meet(guint other, void *data)
{
    Builder *builder = data;
    const LamNetwork *network = builder->network;
    if (other <= builder->subject)
        return;
    builder->pairs++;
    lam_spans_meet(&network->spans[builder->subject].curve, &network->spans[other].curve,
                   network->tolerance, builder->meetings);
}

static gboolean check_limits(const Builder *builder, GError **error)
{
    return (builder->network->nodes->len <= MOST_NODES && builder->stops->len <= MOST_STOPS &&
            builder->pairs <= MOST_PAIRS) ||
           lam_fail(error,
                    _("the drawing is too tangled: the limits are %u vertices and "
                      "crossings, and %u pairs of neighbouring edges"),
                    MOST_NODES, MOST_PAIRS);
}

/* Ends are welded first, so that a drawn vertex wins over a computed one. */
static gboolean find_nodes(Builder *builder, GError **error)
{
    LamNetwork *network = builder->network;
    g_autoptr(LamWelder) welder = lam_welder_new(network->nodes, network->tolerance);
    guint loop_start = 0;
    for (guint i = 0; i < builder->count; i++) {
        if (network->spans[i].starts_loop)
            loop_start = i;
        builder->ends[i][0] = i == loop_start ? lam_weld(welder, network->spans[i].curve.from)
                                              : builder->ends[i - 1][1];
        gboolean closes = i + 1 == builder->count || network->spans[i + 1].starts_loop;
        builder->ends[i][1] =
            closes ? builder->ends[loop_start][0] : lam_weld(welder, network->spans[i].curve.to);
    }
    for (guint i = 0; i < builder->count; i++) {
        builder->subject = i;
        g_array_set_size(builder->meetings, 0);
        lam_box_tree_search(builder->tree, span_box(network, i), meet, builder);
        for (guint j = 0; j < builder->meetings->len; j++)
            lam_weld(welder, g_array_index(builder->meetings, LamVec, j));
        if (!check_limits(builder, error))
            return FALSE;
    }
    return TRUE;
}

static void try_stop(guint span, void *data)
{
    Builder *builder = data;
    guint node = builder->subject;
    if (node == builder->ends[span][0] || node == builder->ends[span][1])
        return;

    builder->pairs++;
    const LamCurve *curve = &builder->network->spans[span].curve;
    LamVec point = lam_network_point(builder->network, node);
    double t = lam_span_abreast(curve, point);
    if (t <= 0 || t >= 1 ||
        lam_distance(point, lam_curve_at(curve, t)) > LAM_REACH * builder->network->tolerance)
        return;
    Stop stop = {t, node, builder->first_stop[span]};
    builder->first_stop[span] = builder->stops->len;
    g_array_append_val(builder->stops, stop);
}

/* Every node is tried against every span, whatever made it: three curves through one point, a
 * corner on a side and the ends of a shared stretch all come out of this one test. */
static gboolean find_stops(Builder *builder, GError **error)
{
    builder->pairs = 0;
    for (guint node = 0; node < builder->network->nodes->len; node++) {
        LamVec point = lam_network_point(builder->network, node);
        builder->subject = node;
        lam_box_tree_search(builder->tree, (LamBox){point, point}, try_stop, builder);
        if (!check_limits(builder, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean coincide(const LamNetwork *network, const LamEdge *edge, guint half)
{
    if (network->spans[edge->span].curve.kind == LAM_LINE &&
        network->spans[lam_network_edge(network, half)->span].curve.kind == LAM_LINE)
        return TRUE;
    return fabs(lam_network_bulge(network, edge, half)) <= LAM_REACH * network->tolerance;
}

/* The existing half that runs the same course as `edge`, or LAM_NONE. */
static guint find_twin(const Builder *builder, const LamEdge *edge)
{
    guint side = builder->degree[edge->node[1]] < builder->degree[edge->node[0]];
    for (guint half = builder->first_half[edge->node[side]]; half != LAM_NONE;
         half = g_array_index(builder->next_half, guint, half))
        if (lam_network_tail(builder->network, half ^ 1) == edge->node[!side] &&
            coincide(builder->network, edge, half))
            return half ^ side;
    return LAM_NONE;
}

static guint add_edge(Builder *builder, const LamEdge *edge)
{
    guint half = 2 * builder->network->edges->len;
    g_array_append_vals(builder->network->edges, edge, 1);
    guint next[] = {builder->first_half[edge->node[0]], builder->first_half[edge->node[1]]};
    g_array_append_vals(builder->next_half, next, 2);
    for (guint side = 0; side < 2; side++) {
        builder->first_half[edge->node[side]] = half + side;
        builder->degree[edge->node[side]]++;
    }
    return half;
}

static void add_step(Builder *builder, guint span, const Stop *from, const Stop *to)
{
    if (from->node == to->node)
        return;
    LamNetwork *network = builder->network;
    LamEdge fresh = {{from->node, to->node}, span, {from->t, to->t}, LAM_NONE};
    guint half = find_twin(builder, &fresh);
    if (half == LAM_NONE)
        half = add_edge(builder, &fresh);

    LamEdge *edge = &g_array_index(network->edges, LamEdge, half / 2);
    LamStep step = {half, span, edge->first_step};
    edge->first_step = network->steps->len;
    g_array_append_val(network->steps, step);
}

static int compare_stops(const void *a, const void *b)
{
    const Stop *p = a, *q = b;
    return (p->t > q->t) - (p->t < q->t);
}

static void cut_spans(Builder *builder)
{
    g_autoptr(GArray) route = g_array_new(FALSE, FALSE, sizeof(Stop));
    for (guint span = 0; span < builder->count; span++) {
        g_array_set_size(route, 0);
        for (guint at = builder->first_stop[span]; at != LAM_NONE;
             at = g_array_index(builder->stops, Stop, at).next)
            g_array_append_val(route, g_array_index(builder->stops, Stop, at));
        if (route->len > 1)
            g_array_sort(route, compare_stops);

        Stop start = {0, builder->ends[span][0], LAM_NONE},
             end = {1, builder->ends[span][1], LAM_NONE};
        const Stop *last = &start;
        for (guint i = 0; i < route->len; i++) {
            add_step(builder, span, last, &g_array_index(route, Stop, i));
            last = &g_array_index(route, Stop, i);
        }
        add_step(builder, span, last, &end);
    }
}

gboolean lam_network_build(LamNetwork *network, const LamSpan *spans, guint count, double tolerance,
                           GError **error)
{
    *network =
        (LamNetwork){spans, tolerance, g_array_sized_new(FALSE, FALSE, sizeof(LamVec), count),
                     g_array_sized_new(FALSE, FALSE, sizeof(LamEdge), count),
                     g_array_sized_new(FALSE, FALSE, sizeof(LamStep), count)};
    g_autoptr(LamBoxTree) tree = index_spans(network, count);
    g_autoptr(GArray) meetings = g_array_new(FALSE, FALSE, sizeof(LamVec));
    g_autofree void *ends = g_malloc_n(count, sizeof(guint[2]));
    Builder builder = {
        .network = network, .count = count, .tree = tree, .meetings = meetings, .ends = ends};
    g_autoptr(GArray) stops = builder.stops = g_array_new(FALSE, FALSE, sizeof(Stop));
    g_autofree guint *first_stop = new_links(count);
    builder.first_stop = first_stop;
    if (!find_nodes(&builder, error) || !find_stops(&builder, error))
        return FALSE;

    g_autoptr(GArray) next_half = builder.next_half = g_array_new(FALSE, FALSE, sizeof(guint));
    builder.first_half = new_links(network->nodes->len);
    builder.degree = g_new0(guint, network->nodes->len);
    cut_spans(&builder);
    g_free(builder.first_half);
    g_free(builder.degree);
    return TRUE;
}

void lam_network_clear(LamNetwork *network)
{
    g_clear_pointer(&network->nodes, g_array_unref);
    g_clear_pointer(&network->edges, g_array_unref);
    g_clear_pointer(&network->steps, g_array_unref);
}

LamCurve lam_network_curve(const LamNetwork *network, guint half)
{
    const LamEdge *edge = lam_network_edge(network, half);
    guint side = half & 1;
    LamCurve curve =
        lam_curve_part(&network->spans[edge->span].curve, edge->t[side], edge->t[!side]);
    curve.from = lam_network_point(network, edge->node[side]);
    curve.to = lam_network_point(network, edge->node[!side]);
    return curve;
}

double lam_network_offset(const LamNetwork *network, guint half, LamVec point)
{
    double offset =
        lam_span_offset(&network->spans[lam_network_edge(network, half)->span].curve, point);
    return half & 1 ? -offset : offset;
}

double lam_network_bulge(const LamNetwork *network, const LamEdge *edge, guint half)
{
    double furthest = 0;
    for (int quarter = 1; quarter < 4; quarter++) {
        double t = edge->t[0] + (edge->t[1] - edge->t[0]) * quarter / 4;
        double offset =
            lam_network_offset(network, half, lam_curve_at(&network->spans[edge->span].curve, t));
        if (fabs(offset) > fabs(furthest))
            furthest = offset;
    }
    return furthest;
}
