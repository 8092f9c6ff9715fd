/* The root of some equations that is nearest a starting point. This knows nothing of drawings. */
#pragma once

#include <glib.h>

enum { LAM_MOST_UNKNOWNS = 12, LAM_MOST_GOALS = 12 };

typedef struct {
    double x[LAM_MOST_UNKNOWNS];
    double miss[LAM_MOST_GOALS];  /* zero where the equation holds */
    double slack[LAM_MOST_GOALS]; /* how large a miss still counts as zero */
    gboolean valid, met;
} LamTrial;

typedef struct {
    guint n_unknowns, n_goals;
    double start[LAM_MOST_UNKNOWNS];
    double scale[LAM_MOST_UNKNOWNS]; /* the unit in which distance from the start is measured */
    /* Fills in the misses and slacks. FALSE where they do not exist. */
    gboolean (*evaluate)(LamTrial *trial, void *data);
    void *data;
    LamTrial closest; /* of all trials, the one that missed by least */
    LamTrial root;    /* the nearest so far, if `met` */
} LamEquations;

/* Each leaves its answer in `root`. The first is for one unknown, the second for several. */
void lam_search_line(LamEquations *equations);
void lam_search_space(LamEquations *equations);

LamTrial lam_equations_try(LamEquations *equations, const double *x);
double lam_equations_distance(const LamEquations *equations, const LamTrial *trial);

/* Keeps the trial if it is a root, and nearer than any before. */
void lam_equations_offer(LamEquations *equations, const LamTrial *trial);

/* The size of an unknown whose value is `x`, for choosing small steps. Never zero. */
double lam_equations_size(const LamEquations *equations, guint unknown, double x);
