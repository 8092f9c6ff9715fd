#include "command.h"

#include "torsion.h"
#include "warnings.h"

static gboolean as_json, with_torsion;
static char *unit_name, *tolerance_text;

static const GOptionEntry options[] = {
    {"json", 0, 0, G_OPTION_ARG_NONE, &as_json,
     N_("Print one JSON object per file, each on one line")},
    {"unit", 0, 0, G_OPTION_ARG_FILENAME, &unit_name, N_("Give lengths in mm, cm, m, in or ft"),
     N_("UNIT")},
    {"torsion", 0, 0, G_OPTION_ARG_NONE, &with_torsion,
     N_("Also find the torsion constant, warping constant, shear centre and shear areas")},
    {"tolerance", 0, 0, G_OPTION_ARG_FILENAME, &tolerance_text,
     N_("Find the torsion to this relative error, not 1e-3; also written --torsion=ERROR"),
     N_("ERROR")},
    {0},
};

static gboolean read_tolerance(double *tolerance, GError **error)
{
    char *end = NULL;
    *tolerance = tolerance_text ? g_ascii_strtod(tolerance_text, &end) : LAM_TORSION_TOLERANCE;
    return ((!end || !*end) && *tolerance >= LAM_TORSION_TIGHTEST && *tolerance <= 1e-2) ||
           lam_fail_usage(error, _("the tolerance must be a number from 1e-8 to 1e-2, not “%s”"),
                          tolerance_text);
}

static gboolean add_torsion(LamResults *results, const char *path, double tolerance, GError **error)
{
    g_autoptr(LamTorsion) torsion = lam_torsion_new(results, tolerance, NULL);
    g_autofree char *file = g_filename_display_name(path);
    if (torsion->too_large)
        return lam_fail(error, "%s: %s", file,
                        g_array_index(torsion->warnings, LamWarning, 0).message);
    lam_results_attach_torsion(results, torsion);
    lam_warnings_append(results->warnings, torsion->warnings);
    return TRUE;
}

static LamExit print_file(const char *path, LamUnit unit, double tolerance, gboolean is_first)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(LamResults) results = lam_command_load(path, &error);
    if (!results ||
        ((with_torsion || tolerance_text) && !add_torsion(results, path, tolerance, &error)))
        return lam_command_complain(error);

    lam_command_print(as_json || is_first ? "" : "\n");
    lam_command_print_results(results, path, unit_name ? unit : results->drawing->unit, as_json);
    return LAM_EXIT_DONE;
}

static LamExit run(char **paths)
{
    g_autoptr(GError) error = NULL;
    LamUnit unit = LAM_MM;
    double tolerance = 0;
    if (!lam_command_unit(unit_name, &unit, &error) || !read_tolerance(&tolerance, &error))
        return lam_command_complain(error);

    LamExit worst = LAM_EXIT_DONE;
    for (char **path = paths; *path; path++) {
        LamExit status = print_file(*path, unit, tolerance, path == paths);
        worst = MAX(worst, status);
    }
    return worst;
}

const LamCommand lam_props_command = {
    "props",   N_("FILE…"), N_("Print the properties of each drawing"), options, TRUE, 1,
    G_MAXUINT, run,
};
