#include "readout.h"

double lam_readout_value(const LamReadout *readout, double value, LamMeasure measure)
{
    return value * lam_measure_factor(measure, readout->from, readout->unit);
}

LamNumberText lam_readout_number(const LamReadout *readout, double value, LamMeasure measure)
{
    return lam_number_book(lam_readout_value(readout, value, measure), readout->digits);
}

LamNumberText lam_readout_amount(const LamReadout *readout, double value, LamMeasure measure)
{
    LamNumberText out = lam_readout_number(readout, value, measure);
    if (measure != LAM_ANGLE && measure != LAM_NUMBER)
        g_strlcat(out.text, " ", sizeof out.text);
    g_strlcat(out.text, lam_measure_unit(measure, readout->unit).text, sizeof out.text);
    return out;
}
