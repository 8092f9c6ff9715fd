#pragma once

#include <glib.h>
#include <math.h>

static inline double lam_unless_noise(double value, double noise)
{
    return fabs(value) <= noise ? 0 : value;
}

/* Sorts doubles. */
static inline int lam_ascending(const void *a, const void *b)
{
    double p = *(const double *)a, q = *(const double *)b;
    return (p > q) - (p < q);
}
