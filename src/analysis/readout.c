#include "readout.h"

#include "symbols.h"

/* By notation. The Eurocodes call the horizontal axis y and the vertical one z. */
static const char *const symbols[][3] = {
    {"x", "y", "x"},
    {"y", "z", "y"},
    {"x̄", "ȳ", "x̄"},
    {"ȳ", "z̄", "ȳ"},
    {"I_x", "I_y", "I_{xx}"},
    {"I_y", "I_z", "I_{yy}"},
    {"I_{xy}", "I_{yz}", "I_{xy}"},
    {"I_u", "I_u", "I_{uu}"},
    {"I_v", "I_v", "I_{vv}"},
    {"k_x", "i_y", "r_x"},
    {"k_y", "i_z", "r_y"},
    {"k_p", "i_p", "r_p"},
    {"k_u", "i_u", "r_u"},
    {"k_v", "i_v", "r_v"},
    {"k_1", "i_1", "r_1"},
    {"k_2", "i_2", "r_2"},
    {"θ", "α", "θ"},
    {"Ax", "Ay", "Ax"},
    {"Ay", "Az", "Ay"},
    {"x_{min}", "y_{min}", "x_{min}"},
    {"x_{max}", "y_{max}", "x_{max}"},
    {"y_{min}", "z_{min}", "y_{min}"},
    {"y_{max}", "z_{max}", "y_{max}"},
};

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

double lam_readout_sign(const LamReadout *readout, const LamQuantity *quantity)
{
    gboolean is_product =
        g_str_equal(quantity->symbol, "I_{xy}") || g_str_equal(quantity->symbol, "I_{uv}");
    return is_product && readout->negates_product ? -1 : 1;
}

const char *lam_readout_symbol(const LamReadout *readout, const char *symbol)
{
    for (gsize i = 0; i < G_N_ELEMENTS(symbols); i++)
        if (g_str_equal(symbols[i][LAM_NOTATION_US], symbol))
            return symbols[i][readout->notation];
    return symbol;
}

LamNumberText lam_readout_markup(const LamReadout *readout, const char *symbol)
{
    LamNumberText out;
    g_autofree char *markup = lam_symbol_markup(lam_readout_symbol(readout, symbol));
    g_strlcpy(out.text, markup, sizeof out.text);
    return out;
}

gboolean lam_readout_hides(const LamReadout *readout, LamStage stage)
{
    return readout->hidden_from != LAM_STAGE_NONE &&
           (stage == LAM_STAGE_NONE || stage >= readout->hidden_from);
}
