#include "command.h"

#include "files.h"

static gboolean export(const char *path, const char *out, GError **error)
{
    if (!lam_file_has_extension(out, ".lamina"))
        return lam_fail_usage(error, _("%s: the name must end in one of: %s"), out, ".lamina");
    g_autoptr(LamResults) results = lam_command_load(path, error);
    return results && lam_document_save(results->drawing->document, out, error);
}

static LamExit run(char **arguments)
{
    g_autoptr(GError) error = NULL;
    return export(arguments[0], arguments[1], &error) ? LAM_EXIT_DONE : lam_command_complain(error);
}

const LamCommand lam_export_command = {
    "export",
    N_("FILE OUT"),
    N_("Write a drawing in the format that OUT’s extension names"),
    NULL,
    TRUE,
    2,
    2,
    run,
};
