/* A drop-down list of every quantity that the drawing has. It shows no values. */
#pragma once

#include "session.h"

/* A GtkDropDown, which follows the drawing and keeps its choice while that exists. */
GtkWidget *lam_answer_chooser_new(LamSession *session, const char *first_choice);

/* The dotted name of the choice, or NULL. */
const char *lam_answer_chooser_path(GtkWidget *chooser);
