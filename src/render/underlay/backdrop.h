/* Shows a drawing's underlay, if it has one. */
#pragma once

#include "drawing.h"
#include "painter.h"

LamBox lam_underlay_box(const LamDrawing *drawing);

/* A picture that cannot be decoded is replaced by the reason. */
void lam_paint_underlay(LamPainter *painter, const LamDrawing *drawing);
