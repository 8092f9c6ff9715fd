/* The third stage: what each face is painted with. */
#pragma once

#include "faces.h"
#include "region.h"

/* Returns the paint of every face, and sets `cuts` in the note of each hole that erases something.
 */
guint *lam_paint_faces(const LamNetwork *network, const LamFaces *faces, const LamLayer *layers,
                       guint n_layers, LamLayerNote *notes);
