#pragma once

#include <adwaita.h>

AdwApplication *lam_application_new(void);
