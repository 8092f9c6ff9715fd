/* Tours the faces depth first. Crossing an edge takes the tour into or out of each layer that
 * runs along it, so no point is ever tested against a shape. */
#include "paint.h"

/* A set of layers as a binary tree of flags: leaf `size + i` is layer i, and a branch is set where
 * any leaf below it is. */
typedef struct {
    guint8 *flags;
    guint size;
} LayerSet;

typedef struct {
    guint face;
    guint entry; /* the half that was crossed to get here, or LAM_NONE */
    guint half;  /* the next to try, or LAM_NONE when all have been */
} Visit;

typedef struct {
    const LamNetwork *network;
    const LamFaces *faces;
    const LamLayer *layers;
    LamLayerNote *notes;
    LayerSet inside;
    guint *paint;
    GArray *path; /* Visit */
} Tour;

static void toggle(LayerSet *set, guint layer)
{
    guint at = set->size + layer;
    set->flags[at] ^= 1;
    for (; at > 1 && set->flags[at / 2] != (set->flags[at] | set->flags[at ^ 1]); at /= 2)
        set->flags[at / 2] ^= 1;
}

/* The nearest member above `layer`, or below it; LAM_NONE if there is none. */
static guint neighbour(const LayerSet *set, guint layer, guint above)
{
    guint at = set->size + layer;
    while (at > 1 && !((at & 1) != above && set->flags[at ^ 1]))
        at /= 2;
    if (at == 1)
        return LAM_NONE;
    for (at ^= 1; at < set->size;)
        at = 2 * at + (set->flags[2 * at + !above] ? !above : above);
    return at - set->size;
}

static void note_if_cutting(Tour *tour, guint layer)
{
    if (layer == LAM_NONE || tour->layers[layer].paint != LAM_VOID || tour->notes[layer].cuts ||
        !tour->inside.flags[tour->inside.size + layer])
        return;
    guint below = neighbour(&tour->inside, layer, FALSE);
    tour->notes[layer].cuts = below != LAM_NONE && tour->layers[below].paint != LAM_VOID;
}

static void cross_edge(Tour *tour, guint half, gboolean first_time)
{
    if (half == LAM_NONE)
        return;
    const LamStep *steps = (const LamStep *)tour->network->steps->data;
    guint first = lam_network_edge(tour->network, half)->first_step;
    for (guint at = first; at != LAM_NONE; at = steps[at].next_on_edge)
        toggle(&tour->inside, tour->network->spans[steps[at].span].layer);

    /* Only the toggled layers and those just above them have something new beneath them. */
    for (guint at = first; first_time && at != LAM_NONE; at = steps[at].next_on_edge) {
        guint layer = tour->network->spans[steps[at].span].layer;
        note_if_cutting(tour, layer);
        note_if_cutting(tour, neighbour(&tour->inside, layer, TRUE));
    }
}

static void enter(Tour *tour, guint face, guint entry)
{
    cross_edge(tour, entry, TRUE);
    guint top = neighbour(&tour->inside, tour->inside.size - 1, FALSE);
    tour->paint[face] = top == LAM_NONE ? LAM_VOID : tour->layers[top].paint;
    Visit visit = {face, entry, g_array_index(tour->faces->starts, guint, face)};
    g_array_append_val(tour->path, visit);
}

/* `guests` lists, per face, the islands still to be entered from it; `next_guest` links them. */
static void tour_from(Tour *tour, guint start, guint *guests, const guint *next_guest)
{
    const LamFaces *faces = tour->faces;
    enter(tour, start, LAM_NONE);
    while (tour->path->len > 0) {
        Visit *visit = &g_array_index(tour->path, Visit, tour->path->len - 1);
        guint half = visit->half, guest = guests[visit->face];
        if (guest != LAM_NONE) {
            guests[visit->face] = next_guest[guest];
            enter(tour, g_array_index(faces->islands, LamIsland, guest).outside, LAM_NONE);
        } else if (half != LAM_NONE) {
            gboolean last = faces->next[half] == g_array_index(faces->starts, guint, visit->face);
            visit->half = last ? LAM_NONE : faces->next[half];
            if (tour->paint[faces->face[half ^ 1]] == LAM_NONE)
                enter(tour, faces->face[half ^ 1], half);
        } else {
            cross_edge(tour, visit->entry, FALSE);
            g_array_set_size(tour->path, tour->path->len - 1);
        }
    }
}

guint *lam_paint_faces(const LamNetwork *network, const LamFaces *faces, const LamLayer *layers,
                       guint n_layers, LamLayerNote *notes)
{
    guint n_faces = faces->starts->len, n_islands = faces->islands->len;
    const LamIsland *islands = (const LamIsland *)faces->islands->data;
    /* The last leaf stays empty, so the top layer is the one below it. */
    guint size = 1U << g_bit_storage(n_layers);
    g_autofree guint8 *flags = g_new0(guint8, 2 * (gsize)size);
    g_autoptr(GArray) path = g_array_new(FALSE, FALSE, sizeof(Visit));
    Tour tour = {network, faces, layers, notes, {flags, size}, g_new(guint, n_faces), path};

    g_autofree guint *guests = g_new(guint, n_faces);
    g_autofree guint *next_guest = g_new(guint, n_islands);
    for (guint face = 0; face < n_faces; face++)
        tour.paint[face] = guests[face] = LAM_NONE;
    for (guint i = 0; i < n_islands; i++) {
        if (islands[i].host != LAM_NONE) {
            next_guest[i] = guests[islands[i].host];
            guests[islands[i].host] = i;
        }
    }
    for (guint i = 0; i < n_islands; i++)
        if (islands[i].host == LAM_NONE)
            tour_from(&tour, islands[i].outside, guests, next_guest);
    return tour.paint;
}
