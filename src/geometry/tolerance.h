/* Every tolerance of the kernel. One distance, the "tolerance", is chosen for each evaluation from
 * these and handed to every stage: points closer than that are one point. */
#pragma once

#include <float.h>

/* The tolerance is this fraction of the drawing's size… */
#define LAM_SIZE_TOLERANCE 2e-12
/* …plus this fraction of its largest coordinate, which covers rounding far from the origin. */
#define LAM_ROUNDING_TOLERANCE (2 * DBL_EPSILON)

/* A node lies on a curve within this many tolerances. It must exceed 1 + √2: a touch may be one
 * tolerance off the curve, welding moves it by another, and offsets are measured diagonally. */
#define LAM_REACH 2.5

/* A feature about as small as the tolerance can make the stages disagree. The network is then not
 * planar, or the region fails its audit, and the tolerance is multiplied by the next of these. */
#define LAM_TOLERANCE_RETRIES                                                                      \
    {                                                                                              \
        1, 2, 4, 0.25, 8, 0.0625, 16, 32, 128, 512                                                 \
    }

/* An edge shorter than this many tolerances has no direction that can be trusted. A part that hangs
 * from one may be put on the wrong side of its neighbour, and yet be planar. */
#define LAM_SHORTEST_EDGE 8

/* A shape thinner than this many tolerances may be partly welded shut, which draws a warning. */
#define LAM_THINNEST 100

/* A curve is not cut at a turning point closer to an end than this, in its parameter. It then
 * overshoots by the square of this times its size: far less than the tolerance. */
#define LAM_SHORTEST_CUT 1e-7

/* Two curves whose slopes both vary by less than this come closest to each other at most once. */
#define LAM_GENTLE_SLOPE 0.004

/* A second moment below this fraction of the polar moment is rounding noise. */
#define LAM_MOMENT_NOISE 1e-12
