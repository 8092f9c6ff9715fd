/* What the holes leave of a drawing's wires. */
#pragma once

#include "body.h"

/* A stretch of wire, placed on its shape's plane. */
typedef struct {
    LamCurve curve;
    LamPlane plane;
    double level, rise;
} LamStrand;

LamVec3 lam_strand_point(const LamStrand *strand, double t);

/* An array of LamStrand. NULL if that takes more than `budget` comparisons of two curves. */
GArray *lam_strands_new(const LamResults *results, gint64 budget);

/* An array of LamCurve: the strands of the xy plane, seen along z. */
GArray *lam_strands_in_plan(const LamResults *results);
