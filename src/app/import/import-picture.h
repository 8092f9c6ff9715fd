#pragma once

#include "attempt.h"
#include "session.h"

/* The section that linework made, the pieces left out, and any gap that is too wide. */
void lam_paint_attempt(cairo_t *cr, const LamSession *session, const LamAttempt *attempt,
                       LamVec size);
