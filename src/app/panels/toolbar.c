#include "panels.h"

#include "actions.h"
#include "input.h"
#include "widgets.h"

static GtkWidget *tool_button_new(const LamTool *tool)
{
    g_autofree char *icon = g_strdup_printf("lamina-%s-symbolic", tool->id);
    g_autofree char *tooltip = lam_label_with_keys(tool->label, tool->key);
    GtkWidget *button =
        g_object_new(GTK_TYPE_TOGGLE_BUTTON, "icon-name", icon, "tooltip-text", tooltip,
                     "has-frame", FALSE, "focus-on-click", FALSE, "action-name", "win.tool",
                     "action-target", g_variant_new_string(tool->id), NULL);
    lam_set_accessible_name(button, _(tool->label));
    return button;
}

static gboolean has_tool(const LamKind *kind)
{
    for (const LamTool *const *tool = lam_tools; *tool; tool++)
        if (g_str_equal((*tool)->id, kind->name))
            return TRUE;
    return FALSE;
}

static GtkWidget *more_shapes_new(void)
{
    g_autoptr(GMenu) menu = g_menu_new();
    for (const LamKind *const *kind = lam_kinds; *kind; kind++) {
        g_autofree char *action = g_strconcat("win.insert::", (*kind)->name, NULL);
        if ((*kind)->shape && !has_tool(*kind))
            g_menu_append(menu, _((*kind)->label), action);
    }
    GtkWidget *button = lam_menu_button_new("more-shapes", _("More shapes"), G_MENU_MODEL(menu));
    gtk_menu_button_set_direction(GTK_MENU_BUTTON(button), GTK_ARROW_RIGHT);
    return button;
}

GtkWidget *lam_toolbar_new(void)
{
    GtkWidget *column = lam_column_new(1, NULL);
    for (const LamTool *const *tool = lam_tools; *tool; tool++) {
        if (!(*tool)->off_toolbar)
            lam_pack(column, tool_button_new(*tool));
        if (*tool == &lam_polygon_tool)
            lam_pack(column, more_shapes_new());
    }
    /* It scrolls in a window too low for it. */
    GtkWidget *bar = g_object_new(
        GTK_TYPE_SCROLLED_WINDOW, "child", column, "hscrollbar-policy", GTK_POLICY_NEVER,
        "propagate-natural-height", TRUE, "overlay-scrolling", FALSE, "halign", GTK_ALIGN_START,
        "valign", GTK_ALIGN_START, "margin-start", 10, "margin-top", 10, "margin-bottom", 30, NULL);
    gtk_widget_add_css_class(bar, "tools");
    return bar;
}
