#include "panels.h"

#include "widgets.h"

#define OPEN_HEIGHT 230

static const struct {
    const char *name, *title;
    GtkWidget *(*make)(LamSession *session);
} pages[] = {
    {"details", N_("All results"), lam_details_new},
};

typedef struct {
    GtkWidget *box, *stack;
    GtkWidget *tabs[G_N_ELEMENTS(pages)];
    const char *open; /* the page's name, or NULL when folded */
} Drawer;

void lam_drawer_toggle(GtkWidget *widget, const char *page)
{
    Drawer *drawer = lam_state_of(widget, Drawer);
    GtkWidget *paned = gtk_widget_get_parent(widget);
    gboolean was_open = drawer->open != NULL;
    drawer->open = g_strcmp0(drawer->open, page) == 0 ? NULL : page;
    for (gsize i = 0; i < G_N_ELEMENTS(pages); i++)
        gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(drawer->tabs[i]),
                                     g_strcmp0(drawer->open, pages[i].name) == 0);
    if (drawer->open)
        gtk_stack_set_visible_child_name(GTK_STACK(drawer->stack), page);
    gtk_widget_set_visible(drawer->stack, drawer->open != NULL);

    int height = gtk_widget_get_height(paned);
    if (!drawer->open || !was_open)
        gtk_paned_set_position(GTK_PANED(paned), drawer->open && height > 0
                                                     ? height - MAX(OPEN_HEIGHT, height / 3)
                                                     : -1);
}

static void on_tab(GtkWidget *tab, Drawer *drawer)
{
    for (gsize i = 0; i < G_N_ELEMENTS(pages); i++)
        if (drawer->tabs[i] == tab)
            lam_drawer_toggle(drawer->box, pages[i].name);
}

GtkWidget *lam_drawer_new(LamSession *session)
{
    GtkWidget *box = lam_column_new(0, NULL), *tabs = lam_pack(box, lam_row_new(4, "drawer-tabs"));
    Drawer *drawer = lam_state_new(box, Drawer);
    *drawer = (Drawer){box, lam_pack(box, g_object_new(GTK_TYPE_STACK, "vexpand", TRUE, "visible",
                                                       FALSE, "height-request", 100, NULL))};
    for (gsize i = 0; i < G_N_ELEMENTS(pages); i++) {
        GtkWidget *page = pages[i].make(session);
        gtk_widget_add_css_class(page, "drawer-page");
        gtk_stack_add_named(GTK_STACK(drawer->stack),
                            g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", page, NULL),
                            pages[i].name);
        drawer->tabs[i] =
            lam_pack(tabs, g_object_new(GTK_TYPE_TOGGLE_BUTTON, "label", _(pages[i].title),
                                        "has-frame", FALSE, "focus-on-click", FALSE, NULL));
        g_signal_connect(drawer->tabs[i], "clicked", G_CALLBACK(on_tab), drawer);
    }
    return box;
}
