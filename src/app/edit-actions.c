#include "actions.h"

#include "arrange.h"
#include "input.h"
#include "selection.h"

/* An edit in the middle of a gesture would be lost with its preview, so the gesture ends first. */
static LamEditor *settled(LamWindow *window)
{
    lam_editor_end_gesture(window->session->editor);
    return window->session->editor;
}

static gboolean can_undo(const LamEditor *editor)
{
    return lam_history_peek(&editor->history, -1) != NULL;
}

static gboolean can_redo(const LamEditor *editor)
{
    return lam_history_peek(&editor->history, 1) != NULL;
}

static gboolean has_selection(const LamEditor *editor)
{
    return lam_selection_size(editor) > 0;
}

static void travel(LamWindow *window, const LamAction *action)
{
    lam_editor_travel(window->session->editor, (int)action->number);
}

static void toggle(LamWindow *window, const LamAction *action)
{
    lam_arrange_toggle(settled(window), action->data);
}

static void turn(LamWindow *window, const LamAction *action)
{
    lam_arrange_turn(settled(window), action->number);
}

static void mirror(LamWindow *window, const LamAction *action)
{
    lam_arrange_mirror(settled(window), action->number);
}

/* For an action whose data is a function of the editor alone. */
typedef struct {
    void (*run)(LamEditor *editor);
} Command;
#define COMMAND(function) .data = (&(const Command){function})

static void run(LamWindow *window, const LamAction *action)
{
    ((const Command *)action->data)->run(settled(window));
}

const LamAction lam_edit_actions[] = {
    {"undo", N_("Undo"), "<Control>z", travel, can_undo, -1},
    {"redo", N_("Redo"), "<Control><Shift>z|<Control>y", travel, can_redo, 1},
    {"select-all", N_("Select all"), "<Control>a", run, COMMAND(lam_select_all)},
    {"delete", N_("Delete"), "Delete|KP_Delete|BackSpace", run, has_selection,
     COMMAND(lam_arrange_delete)},
    {"hole", N_("Hole on or off"), "h", toggle, has_selection, .data = "hole"},
    {"turn", N_("Turn 90° anticlockwise"), "x", turn, has_selection, 90},
    {"turn-back", N_("Turn 90° clockwise"), "<Shift>x", turn, has_selection, -90},
    {"mirror", N_("Mirror left to right"), "m", mirror, has_selection, 90},
    {"flip", N_("Mirror top to bottom"), "<Shift>m", mirror, has_selection, 0},
    {0},
};
