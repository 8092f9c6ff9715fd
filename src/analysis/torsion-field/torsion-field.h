/* The warping function, and the stresses under the sum of the loads, sampled over a section. */
#pragma once

#include "torsion.h"

typedef enum {
    LAM_FIELD_WARPING,
    LAM_FIELD_SHEAR,     /* the size of the shear stress from T, Vx and Vy */
    LAM_FIELD_VON_MISES, /* with the normal stress from N, Mx and My too */
    LAM_N_FIELDS
} LamFieldKind;

/* What the stresses of a field are. */
typedef enum {
    LAM_FIELD_LOADED,  /* those of the drawing's loads */
    LAM_FIELD_PATTERN, /* nothing twists or shears the section: those of a unit torque alone */
    LAM_FIELD_UNKNOWN, /* a shear force acts on separate pieces: they are NaN */
} LamFieldLoading;

typedef struct {
    double value;
    LamVec at;
} LamFieldPeak;

/* It never changes and does not need what it came from, so any thread may keep it. Stresses are in
 * the units of those in normal-stress.h. */
typedef struct {
    LamFieldLoading loading;
    /* Those of the stresses are found outside the reach of every sharp corner. */
    LamFieldPeak highest[LAM_N_FIELDS], lowest[LAM_N_FIELDS];
    GArray *sharp_corners; /* LamSharpCorner */
    GPtrArray *grids;      /* LamFieldGrid for each paint; NULL where it has no material */
} LamTorsionField;

/* NULL if the torsion has no values, or once `cancelled`, which may be NULL, is atomically set. */
LamTorsionField *lam_torsion_field_new(const LamResults *results, const LamTorsion *torsion,
                                       const int *cancelled);
LamTorsionField *lam_torsion_field_ref(const LamTorsionField *field);
void lam_torsion_field_unref(LamTorsionField *field);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LamTorsionField, lam_torsion_field_unref)
