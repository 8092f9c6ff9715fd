#include "file-actions.h"

#include "actions.h"
#include "file-chooser.h"
#include "files.h"

static const LamFileFilter lamina_files[] = {{N_("Lamina drawings"), "lamina"}, {0}};
static const gboolean then_close = TRUE;

static const char *local_path(GFile *file, GError **error)
{
    const char *path = g_file_peek_path(file);
    g_autofree char *name = g_file_get_parse_name(file);
    return path || lam_fail(error, _("%s: only files on this computer can be used"), name) ? path
                                                                                           : NULL;
}

static LamResults *load(GFile *file, GError **error)
{
    const char *path = local_path(file, error);
    g_autoptr(LamDocument) document = path ? lam_document_load(path, error) : NULL;
    g_autofree char *name = g_file_get_parse_name(file);
    return document ? lam_results_of_document(document, name, error) : NULL;
}

static LamWindow *new_window(LamWindow *beside)
{
    LamWindow *window = lam_window_new(gtk_window_get_application(GTK_WINDOW(beside)));
    gtk_window_present(GTK_WINDOW(window));
    return window;
}

void lam_window_open(LamWindow *window, GFile *file)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(LamResults) results = load(file, &error);
    if (!results) {
        g_printerr("%s\n", error->message);
        lam_window_alert(window, _("The File Could Not Be Opened"), error->message);
        return;
    }
    if (window->session->file || lam_session_is_modified(window->session))
        window = new_window(window);
    lam_editor_load(window->session->editor, results);
    lam_session_mark_saved(window->session, file);
}

static void save_to(LamWindow *window, GFile *file, const void *close)
{
    g_autoptr(GError) error = NULL;
    const char *path = local_path(file, &error);
    if (!path || !lam_document_save(lam_editor_document(window->session->editor), path, &error)) {
        lam_window_alert(window, _("The Drawing Could Not Be Saved"), error->message);
        return;
    }
    lam_session_mark_saved(window->session, file);
    if (close)
        gtk_window_close(GTK_WINDOW(window));
}

/* The extension is added only where that overwrites nothing that the dialog did not ask about. */
static void save_to_chosen(LamWindow *window, GFile *file, const void *close)
{
    g_autofree char *uri = g_file_get_uri(file);
    g_autofree char *longer_uri = g_strconcat(uri, ".lamina", NULL);
    g_autoptr(GFile) longer = g_file_new_for_uri(longer_uri);
    save_to(window,
            lam_file_has_extension(uri, ".lamina") || g_file_query_exists(longer, NULL) ? file
                                                                                        : longer,
            close);
}

static void save_as(LamWindow *window, const void *close)
{
    GFile *file = window->session->file;
    g_autofree char *title = lam_session_name(window->session);
    g_autofree char *name = file ? g_filename_display_basename(g_file_peek_path(file))
                                 : g_strconcat(g_strdelimit(title, "/", '-'), ".lamina", NULL);
    lam_choose_file_to_save(window, _("Save Drawing"), name, lamina_files, save_to_chosen, close);
}

static void save(LamWindow *window, const void *close)
{
    if (window->session->file)
        save_to(window, window->session->file, close);
    else
        save_as(window, close);
}

static void on_close_response(LamWindow *window, const char *response)
{
    if (g_str_equal(response, "save"))
        save(window, &then_close);
    else if (g_str_equal(response, "discard"))
        gtk_window_destroy(GTK_WINDOW(window));
}

gboolean lam_window_may_close(LamWindow *window)
{
    if (!lam_session_is_modified(window->session))
        return TRUE;
    g_autofree char *name = lam_session_name(window->session);
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(GTK_WINDOW(window), _("Save Changes?"), NULL));
    adw_message_dialog_format_body(dialog, _("“%s” has changes that are not saved."), name);
    adw_message_dialog_add_responses(dialog, "cancel", _("_Cancel"), "discard", _("_Discard"),
                                     "save", _("_Save"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_response_appearance(dialog, "save", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "save");
    g_signal_connect_object(dialog, "response", G_CALLBACK(on_close_response), window,
                            G_CONNECT_SWAPPED);
    gtk_window_present(GTK_WINDOW(dialog));
    return FALSE;
}

static void on_new(LamWindow *window, const LamAction *action)
{
    new_window(window);
}

static void open_chosen(LamWindow *window, GFile *file, const void *data)
{
    lam_window_open(window, file);
}

static void on_open(LamWindow *window, const LamAction *action)
{
    lam_choose_file_to_open(window, _("Open Drawing"), lamina_files, open_chosen, NULL);
}

static void on_save(LamWindow *window, const LamAction *action)
{
    save(window, NULL);
}

static void on_save_as(LamWindow *window, const LamAction *action)
{
    save_as(window, NULL);
}

static void on_close(LamWindow *window, const LamAction *action)
{
    gtk_window_close(GTK_WINDOW(window));
}

static void on_quit(LamWindow *window, const LamAction *action)
{
    g_autoptr(GList) windows =
        g_list_copy(gtk_application_get_windows(gtk_window_get_application(GTK_WINDOW(window))));
    for (GList *each = windows; each; each = each->next)
        gtk_window_close(each->data);
}

const LamAction lam_file_actions[] = {
    {"new", N_("New drawing"), "<Control>n", on_new},
    {"open", N_("Open a drawing"), "<Control>o", on_open},
    {"save", N_("Save"), "<Control>s", on_save},
    {"save-as", N_("Save as"), "<Control><Shift>s", on_save_as},
    {"close", N_("Close the window"), "<Control>w", on_close},
    {"quit", N_("Quit"), "<Control>q", on_quit},
    {0},
};
