/* The properties of a drawing. Results never change, so any thread may hold them. Lengths are in
 * the drawing's unit, and a value that does not exist is NaN. */
#pragma once

#include "drawing.h"
#include "inertia.h"
#include "region.h"

/* A shape taken whole, whatever covers it. */
typedef struct {
    const LamShape *shape;
    LamMoments moments; /* negative for a hole; the centroid is measured from the region's home */
    LamVec centroid;    /* from the drawing's origin */
} LamPart;

/* What must be added to the sums over the parts to give the true section. */
typedef struct {
    gboolean exists;
    double area;
    LamVec first;      /* A·x and A·y, about the origin */
    LamTensor inertia; /* about the section's centroid */
} LamOverlap;

typedef struct {
    const LamAxis *axis;
    LamTensor tensor; /* iu, iv and iuv */
    double polar, ku, kv;
    LamPrincipal principal; /* about the axis's point */
} LamAxisResults;

typedef struct {
    const char *code;
    char *message;
    const LamShape *shape; /* the one that it points at, or NULL */
} LamWarning;

typedef struct {
    LamDrawing *drawing;
    LamRegion *region;  /* its layers are the parts */
    LamMoments moments; /* the centroid is measured from the region's home */
    double noise;       /* the relative size of rounding errors */

    double perimeter, regions, holes;
    LamBox bounds;
    LamVec centroid;
    LamInertia centroidal, origin;
    LamPrincipal principal;
    LamOverlap overlap;

    GArray *parts;    /* LamPart */
    GArray *axes;     /* LamAxisResults */
    GArray *warnings; /* LamWarning */
} LamResults;

LamResults *lam_results_new(const LamDrawing *drawing, GError **error);

/* Evaluates the document too. Where `file` is not NULL, an error begins with it. */
LamResults *lam_results_of_document(const LamDocument *document, const char *file, GError **error);

LamResults *lam_results_ref(const LamResults *results);
void lam_results_unref(LamResults *results);

static inline gboolean lam_results_are_empty(const LamResults *results)
{
    return !(results->moments.area > 0);
}

static inline const LamPart *lam_results_part(const LamResults *results, guint i)
{
    return &g_array_index(results->parts, LamPart, i);
}

/* Iu, Iv and Iuv about axes through `point`, with u at `angle`. */
LamTensor lam_results_about(const LamResults *results, LamVec point, double angle);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LamResults, lam_results_unref)
