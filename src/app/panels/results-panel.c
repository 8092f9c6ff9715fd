/* The results that are always in sight. */
#include "panels.h"

#include "result-grid.h"
#include "widgets.h"

typedef struct {
    LamSession *session;
    GtkWidget *unit, *more, *transformed;
} Panel;

static void add_headlines(GtkWidget *grid, LamSession *session, const LamQuantityGroup *group)
{
    gboolean first = TRUE;
    for (const LamQuantity *quantity = group->quantities; quantity->key; quantity++) {
        if (!lam_quantity_is_headline(group, quantity, session->editor->shown))
            continue;
        const char *caption = *group->key ? _(group->title) : _(quantity->label);
        lam_result_grid_add(grid, session, &(LamReading){group, 0, quantity}, first ? caption : "");
        first = FALSE;
    }
    if (!first)
        lam_result_grid_add_wide(grid, gtk_separator_new(GTK_ORIENTATION_HORIZONTAL));
}

static GMenu *options_menu(void)
{
    static const int digits[] = {3, 4, 5, 6, 8, 10};
    g_autoptr(GMenu) units = g_menu_new();
    g_autoptr(GMenu) figures = g_menu_new();
    g_menu_append(units, _("As in the Drawing"), "app.result-unit::drawing");
    for (LamUnit unit = 0; unit < LAM_N_UNITS; unit++) {
        g_autofree char *action = g_strconcat("app.result-unit::", lam_unit_names[unit], NULL);
        g_menu_append(units, lam_unit_names[unit], action);
    }
    for (gsize i = 0; i < G_N_ELEMENTS(digits); i++) {
        g_autofree char *action = g_strdup_printf("app.digits(%d)", digits[i]);
        g_menu_append(figures, lam_number_exact(digits[i]).text, action);
    }
    GMenu *menu = g_menu_new();
    g_menu_append_section(menu, _("Unit of the Results"), G_MENU_MODEL(units));
    g_menu_append_submenu(menu, _("Significant Figures"), G_MENU_MODEL(figures));
    g_menu_append_section(menu, NULL, G_MENU_MODEL(lam_menu("notation-menu")));
    return menu;
}

static void show_unit(void *data)
{
    const Panel *panel = data;
    const LamResults *results = panel->session->editor->committed;
    gtk_widget_set_visible(panel->transformed, results->transformed);
    if (results->transformed) {
        g_autofree char *text = g_strdup_printf(
            _("Section transformed to %s"),
            lam_drawing_material(results->drawing, results->drawing->reference)->name);
        lam_set_text(panel->transformed, text);
    }
    gtk_widget_set_visible(panel->more, panel->session->lecture_weight == 0);
    gtk_menu_button_set_label(GTK_MENU_BUTTON(panel->unit),
                              lam_unit_names[lam_session_readout(panel->session).unit]);
}

GtkWidget *lam_results_panel_new(LamSession *session)
{
    GtkWidget *box = lam_column_new(2, NULL), *heading = lam_pack(box, lam_row_new(0, NULL));
    g_autoptr(GMenu) menu = options_menu();
    Panel *panel = lam_state_new(box, Panel);
    lam_pack(heading, lam_stretchy_text_new(_("Results"), "side-title"));
    *panel = (Panel){session,
                     lam_pack(heading, lam_menu_button_new("settings", _("How results are shown"),
                                                           G_MENU_MODEL(menu)))};

    panel->transformed = lam_pack(box, lam_stretchy_text_new("", "notice"));
    GtkWidget *grid = lam_pack(box, lam_result_grid_new());
    gtk_widget_add_css_class(grid, "sheet");
    for (const LamQuantityGroup *group = lam_quantity_groups; group->key; group++)
        add_headlines(grid, session, group);
    const char *more = _("Radii, moduli, all results…");
    GtkWidget *button =
        g_object_new(GTK_TYPE_BUTTON, "child", lam_text_new(more, "quiet"), "has-frame", FALSE,
                     "action-name", "win.details", "focus-on-click", FALSE, NULL);
    lam_set_accessible_name(button, more);
    panel->more = button;
    lam_result_grid_add_wide(grid, button);
    lam_session_watch(session, LAM_CHANGED_DOCUMENT | LAM_CHANGED_DISPLAY, box, show_unit, panel);
    return box;
}
