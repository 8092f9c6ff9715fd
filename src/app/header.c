#include "header.h"

#include "actions.h"
#include "widgets.h"

static void show_title(void *data)
{
    LamWindow *window = data;
    const LamSession *session = window->session;
    gboolean modified = lam_session_is_modified(session);
    g_autofree char *name = lam_session_name(session);
    g_autofree char *full = g_strdup_printf("%s%s – %s", modified ? "• " : "", name, _("Lamina"));
    gtk_window_set_title(GTK_WINDOW(window), full);
    adw_window_title_set_title(ADW_WINDOW_TITLE(window->title), name);
    adw_window_title_set_subtitle(ADW_WINDOW_TITLE(window->title), modified        ? _("Not saved")
                                                                   : session->file ? _("Saved")
                                                                                   : "");
}

static void append_toggle(GMenu *menu, const char *label, const char *prefix, const char *id)
{
    g_autofree char *action = g_strconcat(prefix, id, NULL);
    g_autoptr(GMenuItem) item = g_menu_item_new(_(label), action);
    g_menu_item_set_attribute(item, "hidden-when", "s", "action-disabled");
    g_menu_append_item(menu, item);
}

static void enable_overlay(LamWindow *window, const char *id, gboolean enabled)
{
    g_autofree char *name = g_strconcat("overlay-", id, NULL);
    g_simple_action_set_enabled(
        G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(window), name)), enabled);
}

/* Hides those that a body lacks. Its principal axes are in the 3D view. */
static void offer_overlays(void *data)
{
    LamWindow *window = data;
    const LamForm *form = &lam_editor_drawing(window->session->editor)->form;
    gboolean is_section = form->kind == LAM_FORM_AREA;
    for (const LamOverlay *const *overlay = lam_overlays; *overlay; overlay++)
        enable_overlay(
            window, (*overlay)->id,
            is_section || (*overlay)->reach & LAM_ON_BODIES ||
                (*overlay == &lam_principal_axes_overlay && !lam_form_is_revolved(form)));
    enable_overlay(window, "mohr", is_section);
}

void lam_header_fill(LamWindow *window)
{
    g_autoptr(GMenu) overlays = g_menu_new();
    g_autoptr(GMenu) snaps = g_menu_new();
    for (guint i = 0; lam_overlays[i]; i++)
        append_toggle(overlays, lam_overlays[i]->label, "win.overlay-", lam_overlays[i]->id);
    append_toggle(overlays, N_("Mohr’s circle"), "win.overlay-", "mohr");
    for (guint kind = 0; kind < LAM_SNAP_NONE; kind++)
        append_toggle(snaps, lam_snap_names[kind].label, "win.snap-", lam_snap_names[kind].id);

    lam_set_accessible_name(gtk_widget_get_last_child(window->open_button), _("Recent files"));
    lam_pack(window->start_buttons, lam_action_button_new("new", "new"));
    lam_pack(window->start_buttons, lam_action_button_new("save", "save"));
    lam_pack(window->start_buttons, lam_action_button_new("undo", "undo"));
    lam_pack(window->start_buttons, lam_action_button_new("redo", "redo"));
    lam_pack(window->end_buttons, lam_action_button_new("fit", "fit"));
    lam_pack(window->end_buttons, lam_menu_button_new("snap", _("Snapping"), G_MENU_MODEL(snaps)));
    lam_pack(window->end_buttons,
             lam_menu_button_new("overlays", _("Overlays"), G_MENU_MODEL(overlays)));
    lam_pack(window->end_buttons, lam_action_button_new("present", "present"));
    GtkWidget *menu =
        lam_pack(window->end_buttons,
                 lam_menu_button_new("menu", _("Main menu"), G_MENU_MODEL(lam_menu("main-menu"))));
    gtk_menu_button_set_primary(GTK_MENU_BUTTON(menu), TRUE);
    lam_session_watch(window->session, LAM_CHANGED_DOCUMENT, window, show_title, window);
    lam_session_watch(window->session, LAM_CHANGED_DOCUMENT, window, offer_overlays, window);
}
