#include "raster.h"

#define MOST_CROSSINGS 1200000
#define MOST_STEPS 60000000
#define COINCIDENT 1e-6 /* samples, between the depths of faces that count as one */

/* Where an edge crosses the middle of a row. */
typedef struct {
    double x, depth;
    LamVec3 normal;
    const LamFace *face;
} Crossing;

/* A face behind a sample. */
typedef struct {
    double depth;
    const Crossing *span; /* the first of a pair */
    int deeper;           /* the next hit; 0 for none */
} Hit;

typedef struct {
    const LamMesh *mesh;
    int width, height;
    GArray **rows; /* Crossing, face by face */
    Hit *hits;     /* of one row. The first `width` + 1 only head the samples' lists. */
    int n_hits, room;
    const LamFace **within; /* one for each shape that a ray is in */
    gint64 crossings, steps;
} Raster;

LamVec3 lam_camera_turn(const LamCamera *camera, LamVec3 direction)
{
    return lam_vec3(lam_dot3(camera->axes[0], direction), lam_dot3(camera->axes[1], direction),
                    lam_dot3(camera->axes[2], direction));
}

LamVec3 lam_camera_project(const LamCamera *camera, LamVec3 point)
{
    return lam_step3(lam_vec3(camera->middle.x, camera->middle.y, 0),
                     lam_camera_turn(camera, lam_sub3(point, camera->centre)), camera->scale);
}

/* The first sample whose middle is at or past `place`. */
static int sample_from(double place, int count)
{
    return place > 0 ? (int)ceil(MIN(place, count) - 0.5) : 0;
}

/* Faces that share an edge get the very same crossings, so no sample falls between them. */
static void add_edge(Raster *raster, const LamFace *face, const LamCorner *a, const LamCorner *b)
{
    const LamCorner *top = a->at.y < b->at.y ? a : b, *bottom = top == a ? b : a;
    LamVec3 run = lam_sub3(bottom->at, top->at), turn = lam_sub3(bottom->normal, top->normal);
    int end = sample_from(bottom->at.y, raster->height);
    for (int y = sample_from(top->at.y, raster->height); y < end; y++) {
        double t = (y + 0.5 - top->at.y) / run.y;
        Crossing crossing = {top->at.x + t * run.x, top->at.z + t * run.z,
                             lam_step3(top->normal, turn, t), face};
        g_array_append_val(raster->rows[y], crossing);
        raster->crossings++;
    }
}

static gboolean find_crossings(Raster *raster, const LamCamera *camera)
{
    const LamMesh *mesh = raster->mesh;
    g_autofree LamCorner *seen = g_new0(LamCorner, mesh->corners->len + 1);
    for (guint i = 0; i < mesh->corners->len; i++) {
        const LamCorner *corner = &g_array_index(mesh->corners, LamCorner, i);
        seen[i] = (LamCorner){lam_camera_project(camera, corner->at),
                              lam_camera_turn(camera, corner->normal), corner->next};
    }
    for (guint i = 0; i < mesh->faces->len; i++) {
        const LamFace *face = &g_array_index(mesh->faces, LamFace, i);
        for (guint j = face->first; j < face->first + face->count; j++) {
            add_edge(raster, face, &seen[j], &seen[seen[j].next]);
            if (raster->crossings > MOST_CROSSINGS)
                return FALSE;
        }
    }
    return TRUE;
}

/* Keeps the sample's list in order of depth. Only carving needs more than the nearest. */
static void add_hit(Raster *raster, int x, double depth, const Crossing *span)
{
    Hit *hits = raster->hits, *before = &hits[x + 1];
    if (!raster->mesh->carved && before->deeper) {
        if (depth < hits[before->deeper].depth)
            hits[before->deeper] = (Hit){depth, span};
        return;
    }
    for (; before->deeper && hits[before->deeper].depth < depth; raster->steps++)
        before = &hits[before->deeper];
    hits[raster->n_hits] = (Hit){depth, span, before->deeper};
    before->deeper = raster->n_hits++;
}

static void add_span(Raster *raster, const Crossing *span)
{
    int start = sample_from(span[0].x, raster->width), end = sample_from(span[1].x, raster->width);
    if (raster->n_hits + end - start > raster->room) {
        raster->room *= 2;
        raster->hits = g_renew(Hit, raster->hits, raster->room);
    }
    raster->steps += end - start;
    double slope = (span[1].depth - span[0].depth) / (span[1].x - span[0].x);
    for (int x = start; x < end; x++)
        add_hit(raster, x, span->depth + (x + 0.5 - span->x) * slope, span);
}

static int compare_crossings(const void *a, const void *b)
{
    double first = ((const Crossing *)a)->x, second = ((const Crossing *)b)->x;
    return (first > second) - (first < second);
}

/* Nearly every face is crossed just twice. */
static void sort_crossings(Crossing *crossings, guint count)
{
    Crossing first = crossings[0];
    if (count > 2) {
        qsort(crossings, count, sizeof(Crossing), compare_crossings);
    } else if (first.x > crossings[count - 1].x) {
        crossings[0] = crossings[1];
        crossings[1] = first;
    }
}

static void find_hits(Raster *raster, const GArray *row)
{
    raster->n_hits = raster->width + 1;
    for (int i = 0; i < raster->n_hits; i++)
        raster->hits[i].deeper = 0;
    Crossing *crossings = &g_array_index(row, Crossing, 0);
    for (guint first = 0, end = 0; first < row->len; first = end) {
        while (end < row->len && crossings[end].face == crossings[first].face)
            end++;
        sort_crossings(crossings + first, end - first);
        for (guint i = first; i + 1 < end && raster->steps <= MOST_STEPS; i += 2)
            add_span(raster, &crossings[i]);
    }
}

/* Enters the face's shape or leaves it. Returns how many shapes the ray is then in. */
static int pass_through(const LamFace **within, int count, const LamFace *face)
{
    for (int i = 0; i < count; i++) {
        if (within[i]->shape == face->shape) {
            within[i] = within[count - 1];
            return count - 1;
        }
    }
    within[count] = face;
    return count + 1;
}

/* On each plane the last shape decides, and the planes are added. */
static guint paint_within(const LamFace **within, int count)
{
    const LamFace *last[LAM_N_PLANES] = {0};
    for (int i = 0; i < count; i++)
        if (!last[within[i]->plane] || within[i]->shape > last[within[i]->plane]->shape)
            last[within[i]->plane] = within[i];
    for (int i = 0; i < LAM_N_PLANES; i++)
        if (last[i] && last[i]->paint != LAM_VOID)
            return last[i]->paint;
    return LAM_VOID;
}

/* The first hit with material behind it, or NULL. */
static const Hit *carve(Raster *raster, int first, guint *paint)
{
    int count = 0;
    for (int i = first; raster->hits[i].deeper; i = raster->hits[i].deeper) {
        const Hit *hit = &raster->hits[i];
        count = pass_through(raster->within, count, hit->span->face);
        raster->steps += count;
        if (raster->hits[hit->deeper].depth - hit->depth > COINCIDENT &&
            (*paint = paint_within(raster->within, count)) != LAM_VOID)
            return hit;
    }
    return NULL;
}

static void look(Raster *raster, int x, LamSighting *seen)
{
    int first = raster->hits[x + 1].deeper;
    seen->paint = LAM_VOID;
    if (!first)
        return;
    const Hit *hit =
        raster->mesh->carved ? carve(raster, first, &seen->paint) : &raster->hits[first];
    if (!hit)
        return;
    const Crossing *span = hit->span;
    *seen = (LamSighting){raster->mesh->carved ? seen->paint : span->face->paint, span->face->look,
                          hit->depth, span->normal};
    if (seen->look == LAM_FACE_CURVED || seen->look == LAM_FACE_WIRE)
        seen->normal = lam_unit3(lam_step3(span->normal, lam_sub3(span[1].normal, span->normal),
                                           (x + 0.5 - span->x) / (span[1].x - span->x)));
}

gboolean lam_raster_scan(const LamMesh *mesh, const LamCamera *camera, int width, int height,
                         LamRowFunc take, void *data)
{
    g_autoptr(GPtrArray) rows = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    for (int y = 0; y < height; y++)
        g_ptr_array_add(rows, g_array_sized_new(FALSE, FALSE, sizeof(Crossing), 16));
    g_autofree const LamFace **within = g_new(const LamFace *, mesh->faces->len + 1);
    g_autofree LamSighting *seen = g_new0(LamSighting, width);
    Raster raster = {
        mesh, width, height, (GArray **)rows->pdata, .room = 4 * (width + 1), .within = within};
    raster.hits = g_new0(Hit, raster.room);
    gboolean bearable = find_crossings(&raster, camera);
    for (int y = 0; y < height && bearable; y++) {
        find_hits(&raster, raster.rows[y]);
        for (int x = 0; x < width; x++)
            look(&raster, x, &seen[x]);
        take(y, seen, data);
        bearable = raster.steps <= MOST_STEPS;
    }
    g_free(raster.hits);
    return bearable;
}
