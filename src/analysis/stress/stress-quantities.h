/* Quantities of cuts and stress. */
#pragma once

#include "quantities.h"

double lam_cut_first_moment(const LamResults *results, guint axis);
double lam_cut_width(const LamResults *results, guint axis);
double lam_cut_flow(const LamResults *results, guint axis);
double lam_cut_stress(const LamResults *results, guint axis);

extern const LamQuantity lam_stress_quantities[];
gboolean lam_stress_record(const LamResults *results, guint i, LamRecord *record);

/* Entries for the table of an axis's quantities, and for lam_quantity_groups. */
/* clang-format off */
#define LAM_CUT_QUANTITIES                                                                         \
    {"first_moment", N_("First moment beyond the axis"), "Q", LAM_LENGTH_3, .compute = lam_cut_first_moment}, \
    {"width", N_("Width along the axis"), "b", LAM_LENGTH, .compute = lam_cut_width},              \
    {"shear_flow", N_("Shear flow"), "q", LAM_FLOW, .compute = lam_cut_flow},                      \
    {"shear_stress", N_("Mean shear stress"), "τ", LAM_STRESS, .compute = lam_cut_stress},
#define LAM_STRESS_GROUPS {"stress", N_("Stress"), lam_stress_quantities, lam_stress_record},
/* clang-format on */
