/* From a file or pasted text to a drawing in a window, by way of the preview where there are
 * choices. */
#pragma once

#include "attempt.h"
#include "window.h"

/* Takes the attempt, and runs it in the background. */
void lam_window_bring_in(LamWindow *window, LamAttempt *attempt);
