#pragma once

/* Takes the user's locale and finds the translations. Call it first in main(). */
void lam_language_init(void);
