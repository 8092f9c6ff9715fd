#pragma once

#include "window.h"

/* Opens a file in this window if it is still empty, and otherwise in a new one. */
void lam_window_open(LamWindow *window, GFile *file);

/* If there is unsaved work, asks what to do with it and returns FALSE. */
gboolean lam_window_may_close(LamWindow *window);
