/* The preview of a DXF or SVG drawing, with its layers, unit and gap to choose. */
#pragma once

#include "attempt.h"
#include "window.h"

typedef void (*LamAttemptAccepted)(LamWindow *window, const LamAttempt *attempt);

/* `attempt` must have an assembly. `accepted` is given one that has results. */
void lam_import_dialog_show(LamWindow *window, LamAttempt *attempt, LamAttemptAccepted accepted);
