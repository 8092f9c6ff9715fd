/* The fields of the one thing that is selected. */
#include "panels.h"

#include "field-row.h"
#include "selection.h"
#include "widgets.h"

typedef struct {
    LamSession *session;
    GtkWidget *box, *title, *rows;
    guint serial;
    const LamKind *kind;
} Inspector;

static void refresh(void *data)
{
    Inspector *inspector = data;
    const LamElement *element = lam_selection_single(inspector->session->editor);
    gtk_widget_set_visible(inspector->box, element != NULL);
    if (!element)
        return;
    lam_set_text(inspector->title, _(element->kind->label));
    if (element->serial == inspector->serial && element->kind == inspector->kind)
        return;
    inspector->serial = element->serial;
    inspector->kind = element->kind;
    lam_box_empty(inspector->rows);
    lam_pack_field_rows(inspector->rows, inspector->session, element);
}

GtkWidget *lam_inspector_new(LamSession *session)
{
    GtkWidget *box = lam_column_new(2, NULL);
    Inspector *inspector = lam_state_new(box, Inspector);
    *inspector = (Inspector){session, box};
    inspector->title = lam_pack(box, lam_stretchy_text_new("", "side-title"));
    inspector->rows = lam_pack(box, lam_column_new(0, "sheet"));
    lam_session_watch(session, LAM_CHANGED_SELECTION, box, refresh, inspector);
    return box;
}
