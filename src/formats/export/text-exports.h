/* A section as text for other programs, with lengths in the readout's unit. Users' text stays text.
 */
#pragma once

#include "working.h"

/* The boundary of the material, with true arcs. */
GBytes *lam_export_dxf(const LamResults *results, const LamReadout *readout);

/* The results, then the tables of the working. */
GBytes *lam_export_csv(const LamResults *results, const LamReadout *readout,
                       LamWorkingOptions working);

/* A whole document: the figure in TikZ, the results and the working. */
GBytes *lam_export_latex(const LamResults *results, const LamReadout *readout,
                         LamWorkingOptions working);
