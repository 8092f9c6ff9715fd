/* Finds the known name that a misspelt one was probably meant to be. */
#pragma once

#include <glib.h>

/* Start with `{.typed = name}` and offer every known name. */
typedef struct {
    const char *typed;
    const char *nearest; /* NULL until something has been offered */
    guint distance;
} LamSpelling;

void lam_spelling_offer(LamSpelling *spelling, const char *known);

/* At most the first 40 characters of `text`, on one line, for quoting in a message. */
char *lam_excerpt(const char *text);
