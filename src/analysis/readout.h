/* How results are shown to a person. */
#pragma once

#include "units.h"

typedef struct {
    LamUnit from; /* the drawing's */
    LamUnit unit; /* that of the results */
    int digits;
} LamReadout;

/* In the results' unit. */
double lam_readout_value(const LamReadout *readout, double value, LamMeasure measure);

LamNumberText lam_readout_number(const LamReadout *readout, double value, LamMeasure measure);

/* With its unit after it. */
LamNumberText lam_readout_amount(const LamReadout *readout, double value, LamMeasure measure);
