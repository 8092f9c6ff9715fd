#pragma once

#include "window.h"

/* Shows the examples, and opens a copy of the one that is chosen. */
void lam_gallery_show(LamWindow *window);
