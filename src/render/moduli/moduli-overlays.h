#pragma once

#include "scene.h"

extern const LamOverlay lam_kern_overlay, lam_plastic_axes_overlay;

/* Entries for lam_overlays. */
#define LAM_MODULI_OVERLAYS &lam_kern_overlay, &lam_plastic_axes_overlay,
