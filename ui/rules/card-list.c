#include "ui/rules/card-list.h"

#include "core/base/words.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/canvas.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>

#define TEXT_SIZE 11.5

enum {
    GAP = 6,
    PADDING = 5,
    BORDER = 2, /* as in style.css */
    FOOTER = 18,
};

struct _GfCardList {
    GtkWidget parent;
    GfTableEditor *editor;
    GfTableCheck *check;
    GtkAdjustment *scrolling;
    const GfAlgorithm *algorithm; /* whose table is on show */
    GPtrArray *cards;
    guint current;
    gboolean must_reveal; /* the current card, once that has its place */
    GfCardPlace pointed_at;
    GfCardPart cursor;
};

G_DEFINE_FINAL_TYPE(GfCardList, gf_card_list, GTK_TYPE_WIDGET)

static GfCardScene scene_of(GfCardList *self, guint card)
{
    const GfRuleTable *table = self->algorithm->table;
    GfCardScene scene = {table, *gf_rule_at(table, card), .is_compact = TRUE, .is_editable = TRUE};
    if (card == self->pointed_at.card)
        scene.pointed_at = self->pointed_at.part;
    if (card == self->current && gtk_widget_has_focus(GTK_WIDGET(self)))
        scene.cursor = self->cursor;
    return scene;
}

/* ---- Layout ---- */

typedef struct {
    int columns, width, height; /* the last two of a card with the gap after it */
} Layout;

static Layout layout_for(GfCardList *self, int width)
{
    if (self->cards->len == 0)
        return (Layout){1, 1, 1};
    GfCardScene scene = scene_of(self, 0);
    int side = (int)gf_card_side(&scene) + 2 * (PADDING + BORDER) + GAP;
    int columns = MAX((width - GAP) / side, 1);
    return (Layout){columns, MAX((width - GAP) / columns, side), side + FOOTER};
}

static GtkAllocation place_of(Layout layout, guint card)
{
    return (GtkAllocation){GAP + (int)card % layout.columns * layout.width,
                           GAP + (int)card / layout.columns * layout.height, layout.width - GAP,
                           layout.height - GAP};
}

static GtkSizeRequestMode get_request_mode(GtkWidget *widget)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *least, int *natural,
                    int *least_baseline, int *natural_baseline)
{
    GfCardList *self = GF_CARD_LIST(widget);
    gboolean is_width = orientation == GTK_ORIENTATION_HORIZONTAL;
    Layout layout = layout_for(self, is_width ? 0 : for_size);
    int rows = ((int)self->cards->len + layout.columns - 1) / layout.columns;
    *least = *natural = GAP + (is_width ? layout.width : rows * layout.height);
}

static void reveal_current(gpointer list)
{
    g_autoptr(GfCardList) self = list;
    if (!self->scrolling || self->current >= self->cards->len)
        return;
    GtkAllocation place = place_of(layout_for(self, gtk_widget_get_width(list)), self->current);
    gtk_adjustment_clamp_page(self->scrolling, place.y - GAP, place.y + place.height + GAP);
}

static void size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    GfCardList *self = GF_CARD_LIST(widget);
    Layout layout = layout_for(self, width);
    for (guint card = 0; card < self->cards->len; card++) {
        GtkAllocation place = place_of(layout, card);
        gtk_widget_measure(self->cards->pdata[card], GTK_ORIENTATION_HORIZONTAL, -1, NULL, NULL, NULL, NULL);
        gtk_widget_size_allocate(self->cards->pdata[card], &place, -1);
    }
    if (self->must_reveal)
        g_idle_add_once(reveal_current, g_object_ref(self));
    self->must_reveal = FALSE;
}

GfCardPlace gf_card_list_pick(GfCardList *self, double x, double y)
{
    Layout layout = layout_for(self, gtk_widget_get_width(GTK_WIDGET(self)));
    int column = (int)(x - GAP / 2.0) / layout.width;
    int card = (int)(y - GAP / 2.0) / layout.height * layout.columns + column;
    if (x < 0 || y < 0 || column >= layout.columns || card >= (int)self->cards->len)
        return (GfCardPlace){GF_NO_CARD};
    GtkAllocation place = place_of(layout, (guint)card);
    GfCardScene scene = scene_of(self, (guint)card);
    GfVector from_middle = {x - place.x - place.width / 2.0, y - place.y - (place.height - FOOTER) / 2.0};
    return (GfCardPlace){(guint)card, gf_card_pick(&scene, from_middle)};
}

/* ---- Drawing ---- */

static GfFlaw flaw_of(GfCardList *self, guint card)
{
    const GfFlaw *flaws = gf_table_check_findings(self->check).flaws;
    return flaws && self->algorithm->table == gf_table_editor_table(self->editor) ? flaws[card] : (GfFlaw){0};
}

static char *name_flaw(GfFlaw flaw)
{
    if (flaw.kind == GF_FLAW_HIDDEN)
        return flaw.hidden_by > 0 ? g_strdup_printf(_("Hidden by rule %u"), flaw.hidden_by)
                                  : g_strdup(_("Hidden"));
    if (flaw.kind == GF_FLAW_NONE)
        return NULL;
    return g_strdup(flaw.kind == GF_FLAW_UNUSED ? _("Never fires") : _("Axes choose"));
}

char *gf_card_list_explain_footer(GfCardList *self, double x, double y)
{
    const char *const sentences[] = {
        [GF_FLAW_HIDDEN] = _("Wherever this rule matches, an earlier one does too, and the first decides."),
        [GF_FLAW_AXES_CHOOSE] =
            _("This rule can match in two turns with different steps, and then the robot’s own axes choose."),
        [GF_FLAW_UNUSED] = _("No robot has used this rule in any start that was checked."),
    };
    guint card = gf_card_list_pick(self, x, y).card;
    if (card == GF_NO_CARD)
        return NULL;
    GtkAllocation place = place_of(layout_for(self, gtk_widget_get_width(GTK_WIDGET(self))), card);
    if (y < place.y + place.height - FOOTER - PADDING)
        return NULL;
    const char *flaw = sentences[flaw_of(self, card).kind];
    return g_strdup(flaw ? flaw : scene_of(self, card).rule.why);
}

char *gf_card_list_advise(GfCardList *self)
{
    GfCardPart part = self->pointed_at.part;
    if (self->pointed_at.card >= self->cards->len || part.kind == GF_CARD_NOTHING)
        return NULL;
    GfCardScene scene = scene_of(self, self->pointed_at.card);
    if (part.kind == GF_CARD_STEP)
        return g_strdup(scene.rule.step == part.index ? _("Click to take the step away")
                                                      : _("Click to step this way"));
    if (part.kind == GF_CARD_LIGHT)
        return g_strdup(_("The robot’s new light. Click for the next."));
    g_autofree char *words = gf_mark_describe(scene.table, scene.rule.marks[part.index]);
    /* Translators: as in "Here: wall. Click for the next mark." */
    return g_strdup_printf(_("Here: %s. Click for the next mark."), words);
}

static void describe_card(GfCardList *self, guint card)
{
    const GfRuleTable *table = self->algorithm->table;
    const GfRule *rule = gf_rule_at(table, card);
    g_autofree char *picture = gf_rule_describe(table, rule);
    g_autofree char *flaw = name_flaw(flaw_of(self, card));
    g_autofree char *text = g_strconcat(picture, flaw ? " " : NULL, flaw, ".", NULL);
    gf_accessible_describe(self->cards->pdata[card], text);
    if (card != self->current)
        return;
    g_autofree char *heading = g_strdup_printf(_("Rule %u. %s"), card + 1, text);
    g_autofree char *mark =
        self->cursor.kind == GF_CARD_CELL ? gf_mark_describe(table, rule->marks[self->cursor.index]) : NULL;
    GfPoint at = gf_diamond_offset(table->sight, self->cursor.index);
    g_autofree char *cursor = mark ? g_strdup_printf(_("Cursor at (%d, %d): %s."), at.x, at.y, mark) : NULL;
    g_autofree char *whole = g_strconcat(heading, cursor ? " " : NULL, cursor, NULL);
    gf_accessible_describe(self, whole);
}

static void draw_card(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer number)
{
    GfCardList *self = GF_CARD_LIST(gtk_widget_get_parent(GTK_WIDGET(area)));
    const GfTheme *theme = gf_theme_for(GTK_WIDGET(area));
    guint card = GPOINTER_TO_UINT(number);
    GfCardScene scene = scene_of(self, card);
    g_autofree char *name = g_strdup_printf("%u", card + 1);
    g_autofree char *flaw = name_flaw(flaw_of(self, card));
    g_autofree char *why = gf_printable(scene.rule.why ? scene.rule.why : "");
    describe_card(self, card);
    gf_card_draw(cr, theme, &scene, (GfVector){width / 2.0, (height - FOOTER) / 2.0});
    gf_set_colour(cr, theme->faint_ink, 1);
    gf_label_draw(cr, name, (GfVector){PADDING + 1, PADDING + 8}, (GfLabelStyle){13, TRUE});
    if (flaw)
        gf_set_colour(cr, theme->warning, 1);
    gf_label_draw_wrapped(cr, flaw ? flaw : why, (GfVector){PADDING, height - FOOTER / 2.0 - 2},
                          (GfLabelStyle){TEXT_SIZE, flaw != NULL}, width - (flaw ? 1 : 3) * PADDING, 1);
}

static void redraw(GfCardList *self, guint card)
{
    if (card < self->cards->len)
        gtk_widget_queue_draw(self->cards->pdata[card]);
}

/* A table may have thousands of cards, so only those in view are drawn and described. */
static void snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    GfCardList *self = GF_CARD_LIST(widget);
    Layout layout = layout_for(self, gtk_widget_get_width(widget));
    double top = gtk_adjustment_get_value(self->scrolling);
    double bottom = top + gtk_adjustment_get_page_size(self->scrolling);
    for (guint card = 0; card < self->cards->len; card++) {
        GtkAllocation place = place_of(layout, card);
        if (place.y + place.height >= top && place.y <= bottom)
            gtk_widget_snapshot_child(widget, self->cards->pdata[card], snapshot);
    }
}

static void redraw_all(GfCardList *self)
{
    for (guint card = 0; card < self->cards->len; card++)
        redraw(self, card);
    if (self->current < self->cards->len)
        describe_card(self, self->current);
}

static GtkWidget *card_new(GfCardList *self, guint index)
{
    GtkWidget *card = g_object_new(GTK_TYPE_DRAWING_AREA, "accessible-role", GTK_ACCESSIBLE_ROLE_IMG, NULL);
    g_autofree char *name = g_strdup_printf(_("Rule %u"), index + 1);
    gf_accessible_name(card, name);
    gtk_widget_add_css_class(card, "rule");
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(card), draw_card, GUINT_TO_POINTER(index), NULL);
    gtk_widget_set_parent(card, GTK_WIDGET(self));
    return card;
}

static void mark_only(GfCardList *self, const char *css_class, guint marked)
{
    for (guint card = 0; card < self->cards->len; card++)
        gf_set_css_class(self->cards->pdata[card], css_class, card == marked);
}

static void on_table_changed(GfCardList *self)
{
    const GfRuleTable *table = gf_table_editor_table(self->editor);
    guint count = table ? table->rules->len : 0;
    gf_algorithm_hold(&self->algorithm,
                      gf_document_scenario(gf_table_editor_document(self->editor))->algorithm);
    if (count < self->cards->len)
        g_ptr_array_set_size(self->cards, (int)count);
    while (self->cards->len < count)
        g_ptr_array_add(self->cards, card_new(self, self->cards->len));
    if (!table || self->cursor.index >= gf_diamond_cells(table->sight))
        self->cursor = (GfCardPart){GF_CARD_NOTHING};
    if (!table || self->pointed_at.part.index >= gf_diamond_cells(table->sight))
        self->pointed_at.card = GF_NO_CARD;
    self->current = gf_table_editor_index(self->editor);
    self->must_reveal = TRUE;
    mark_only(self, "current", self->current);
    if (count == 0)
        gf_accessible_describe(self, "");
    redraw_all(self);
    gtk_widget_queue_resize(GTK_WIDGET(self));
}

/* The rules that the robots are following, or are about to. */
static void on_frame(GfCardList *self, GfPlayback *playback)
{
    const GfTrack *track = gf_playback_single_run(playback);
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    g_autofree gboolean *fires = g_new0(gboolean, self->cards->len + 1);
    gboolean is_live = track && gf_run_scene_algorithm(&track->scene) == self->algorithm &&
                       !gf_run_scene_has_ended(&track->scene);
    for (guint robot = 0; is_live && robot < track->scene.from->count; robot++)
        fires[track->scene.from->poses[robot].rule] = TRUE;
    for (guint card = 0; card < self->cards->len; card++)
        gf_set_css_class(self->cards->pdata[card], "firing", fires[card + 1]);
}

void gf_card_list_point_at(GfCardList *self, GfCardPlace place)
{
    if (memcmp(&place, &self->pointed_at, sizeof place) == 0)
        return;
    redraw(self, self->pointed_at.card);
    self->pointed_at = place;
    redraw(self, place.card);
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), place.part.kind == GF_CARD_NOTHING ? NULL : "pointer");
    g_signal_emit_by_name(self, "pointed");
}

void gf_card_list_mark_drop(GfCardList *self, guint card)
{
    mark_only(self, "drop", card);
}

void gf_card_list_set_cursor(GfCardList *self, GfCardPart cursor)
{
    self->cursor = cursor;
    redraw(self, self->current);
}

static void dispose(GObject *object)
{
    GfCardList *self = GF_CARD_LIST(object);
    if (self->editor) {
        g_signal_handlers_disconnect_by_data(self->editor, self);
        g_signal_handlers_disconnect_by_data(gf_table_editor_playback(self->editor), self);
        g_signal_handlers_disconnect_by_data(self->check, self);
    }
    g_ptr_array_set_size(self->cards, 0);
    g_clear_object(&self->editor);
    g_clear_object(&self->check);
    g_clear_object(&self->scrolling);
    gf_algorithm_hold(&self->algorithm, NULL);
    G_OBJECT_CLASS(gf_card_list_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    g_ptr_array_unref(GF_CARD_LIST(object)->cards);
    G_OBJECT_CLASS(gf_card_list_parent_class)->finalize(object);
}

static void gf_card_list_class_init(GfCardListClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->finalize = finalize;
    widget_class->get_request_mode = get_request_mode;
    widget_class->measure = measure;
    widget_class->snapshot = snapshot;
    widget_class->size_allocate = size_allocate;
    g_signal_new("pointed", GF_TYPE_CARD_LIST, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    gtk_widget_class_set_css_name(widget_class, "cards");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_LIST);
}

static void gf_card_list_init(GfCardList *self)
{
    self->cards = g_ptr_array_new_with_free_func((GDestroyNotify)gtk_widget_unparent);
    self->pointed_at.card = GF_NO_CARD;
    gtk_widget_set_focusable(GTK_WIDGET(self), TRUE);
    g_signal_connect(self, "notify::has-focus", G_CALLBACK(redraw_all), NULL);
}

void gf_card_list_set_up(GfCardList *self, GfTableEditor *editor, GfTableCheck *check,
                         GtkAdjustment *scrolling)
{
    self->editor = g_object_ref(editor);
    self->check = g_object_ref(check);
    self->scrolling = g_object_ref(scrolling);
    g_signal_connect_swapped(editor, "changed", G_CALLBACK(on_table_changed), self);
    g_signal_connect_swapped(check, "changed", G_CALLBACK(redraw_all), self);
    g_signal_connect_swapped(gf_table_editor_playback(editor), "frame", G_CALLBACK(on_frame), self);
    g_signal_connect_object(scrolling, "value-changed", G_CALLBACK(gtk_widget_queue_draw), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(scrolling, "changed", G_CALLBACK(gtk_widget_queue_draw), self, G_CONNECT_SWAPPED);
    on_table_changed(self);
}
