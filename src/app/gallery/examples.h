/* The drawings of data/examples, which are compiled into the program. */
#pragma once

#include "results.h"

typedef struct {
    const char *name;  /* of the file, without its suffix */
    const char *title; /* untranslated */
} LamExample;

/* In the order of a course, ending with one that has no name. */
extern const LamExample lam_examples[];

/* With its title translated. */
LamResults *lam_example_read(const LamExample *example, GError **error);
