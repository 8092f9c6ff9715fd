#include "actions.h"

const LamAction lam_help_actions[] = {{0}};
