/* Lengths, distances and integration along a curve. */
#pragma once

#include "curve.h"

#define LAM_GAUSS_POINTS 12

typedef struct {
    double t, weight;
} LamGaussPoint;

/* Gauss–Legendre points on [0, 1]. They integrate the moments of a cubic exactly, and those of a
 * quarter of an ellipse to the last bit. */
const LamGaussPoint *lam_gauss_points(void);

double lam_curve_length(const LamCurve *curve);

/* The parameter of the point of the curve that is nearest to `point`. */
double lam_curve_nearest(const LamCurve *curve, LamVec point);
