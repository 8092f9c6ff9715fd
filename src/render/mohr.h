/* Mohr's circle, with I to the right and Ixy up. X is (Ix, Ixy) and Y is (Iy, −Ixy), so turning
 * the axes by θ turns X by 2θ in the same sense. */
#pragma once

#include "labels.h"
#include "readout.h"

typedef struct {
    LamPrincipal principal; /* NaN where there is no material */
    LamReadout readout;
} LamMohr;

/* Fills the painter's whole picture; its view gives only the size. */
void lam_paint_mohr(LamPainter *painter, const LamMohr *mohr);
