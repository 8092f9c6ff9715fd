#include "clipboard.h"

#include "copies.h"
#include "input.h"
#include "lamina-format.h"
#include "results-format.h"

static GdkClipboard *clipboard_of(LamWindow *window)
{
    return gtk_widget_get_clipboard(GTK_WIDGET(window));
}

void lam_clipboard_copy(LamWindow *window)
{
    g_autofree char *text = lam_copies_text(window->session->editor);
    gdk_clipboard_set_text(clipboard_of(window), text);
}

static LamDrawing *read_pasted(const char *text, GError **error)
{
    if (!text || !strstr(text, "<lamina")) {
        (void)lam_fail(error, _("There are no shapes on the clipboard"));
        return NULL;
    }
    g_autoptr(GBytes) bytes = g_bytes_new_static(text, strlen(text));
    g_autoptr(LamDocument) document = lam_lamina_read(bytes, _("Clipboard"), error);
    return document ? lam_drawing_new(document, _("Clipboard"), error) : NULL;
}

static void on_text(GObject *clipboard, GAsyncResult *result, void *data)
{
    g_autoptr(LamSession) session = data;
    g_autofree char *text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);
    g_autoptr(GError) error = NULL;
    g_autoptr(LamDrawing) source = read_pasted(text, &error);
    lam_editor_use_tool(session->editor, &lam_select_tool);
    if (source)
        lam_copies_paste(session->editor, source);
    else
        lam_editor_complain(session->editor, error->message);
}

void lam_clipboard_paste(LamWindow *window)
{
    gdk_clipboard_read_text_async(clipboard_of(window), NULL, on_text,
                                  g_object_ref(window->session));
}

void lam_clipboard_copy_results(LamWindow *window)
{
    if (window->session->hidden_from != LAM_STAGE_NONE) {
        lam_window_tell(window, _("The values are hidden"));
        return;
    }
    g_autoptr(GString) cells = g_string_new(NULL);
    lam_results_write_cells(cells, window->session->editor->shown,
                            lam_session_readout(window->session).unit);
    gdk_clipboard_set_text(clipboard_of(window), cells->str);
    lam_window_tell(window, _("The results were copied"));
}
