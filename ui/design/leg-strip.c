#include "ui/design/leg-strip.h"

#include "core/base/words.h"
#include "ui/model/leg-edits.h"
#include "ui/render/scenes/design-scene.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/canvas.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>
#include <math.h>

/* Pointer travel, in pixels, that still counts as a click. */
#define CLICK_SLACK 8.0

enum {
    THUMBNAIL_WIDTH = 84,
    THUMBNAIL_HEIGHT = 44,
};

typedef struct {
    GtkWidget *button, *picture, *name;
    GfLeg leg; /* as it is shown */
} Card;

struct _GfLegStrip {
    GtkBox parent;
    GfDocument *document;
    GPtrArray *cards;
    GtkWidget *scroller, *row, *rename, *title;
    GfVector pressed;
    gboolean is_dragging;
    guint reveal_callback;
};

G_DEFINE_FINAL_TYPE(GfLegStrip, gf_leg_strip, GTK_TYPE_BOX)

static Card *card_at(GfLegStrip *self, guint index)
{
    return self->cards->pdata[index];
}

static void card_free(gpointer card)
{
    gf_leg_clear(&((Card *)card)->leg);
    g_free(card);
}

static void draw_card(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
    const Card *card = data;
    const GfTheme *theme = gf_theme_for(GTK_WIDGET(area));
    gf_set_colour(cr, theme->paper, 1);
    cairo_paint(cr);
    gf_thumbnail_draw(cr, theme, (GfBounds){{0, 0}, {width, height}}, card->leg.target, card->leg.spare,
                      theme->target);
}

static void on_card_clicked(GtkWidget *button, GfLegStrip *self)
{
    for (guint i = 0; i < self->cards->len; i++)
        if (card_at(self, i)->button == button)
            gf_document_select_leg(self->document, i);
}

static void add_card(GfLegStrip *self)
{
    Card *card = g_new0(Card, 1);
    GtkWidget *face = gf_box_new(GTK_ORIENTATION_VERTICAL, 1, NULL);
    card->picture = gf_append(face, g_object_new(GTK_TYPE_DRAWING_AREA, "content-width", THUMBNAIL_WIDTH,
                                                 "content-height", THUMBNAIL_HEIGHT, NULL));
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(card->picture), draw_card, card, NULL);
    card->name = gf_append(face, gf_label_new("", "small"));
    g_object_set(card->name, "xalign", 0.5, "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", 1, NULL);
    card->button =
        gf_append(self->row, g_object_new(GTK_TYPE_BUTTON, "child", face, "focus-on-click", FALSE, NULL));
    gtk_widget_add_css_class(card->button, "leg");
    g_signal_connect(card->button, "clicked", G_CALLBACK(on_card_clicked), self);
    g_ptr_array_add(self->cards, card);
}

static void display_leg(Card *card, guint index, GfLeg leg)
{
    if (leg.target == card->leg.target && leg.spare == card->leg.spare &&
        g_str_equal(leg.title, card->leg.title))
        return;
    gf_leg_clear(&card->leg);
    card->leg = gf_leg_copy(leg);
    g_autofree char *title = gf_printable(leg.title);
    g_autofree char *number = g_strdup_printf(_("Leg %u"), index + 1);
    g_autofree char *name = g_strconcat(number, *title ? ": " : NULL, title, NULL);
    gf_label_update(card->name, *title ? title : number);
    gf_name_control(card->button, name);
    gtk_widget_queue_draw(card->picture);
}

/* A new card has its place only after the next layout. */
static gboolean reveal_selected(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
    GfLegStrip *self = data;
    GtkAllocation area = {0};
    if (self->cards->len > 0)
        gtk_widget_get_allocation(card_at(self, gf_document_leg(self->document))->button, &area);
    if (self->cards->len > 0 && area.width == 0)
        return G_SOURCE_CONTINUE;
    gtk_adjustment_clamp_page(gtk_scrolled_window_get_hadjustment(GTK_SCROLLED_WINDOW(self->scroller)),
                              area.x - 8, area.x + area.width + 16);
    self->reveal_callback = 0;
    return G_SOURCE_REMOVE;
}

static void refresh(GfLegStrip *self)
{
    const GfScenario *scenario = gf_document_scenario(self->document);
    guint count = gf_scenario_is_sequence(scenario) ? gf_scenario_leg_count(scenario) : 0;
    gtk_widget_set_visible(GTK_WIDGET(self), count > 0);
    while (self->cards->len < count)
        add_card(self);
    while (self->cards->len > count) {
        gtk_box_remove(GTK_BOX(self->row), card_at(self, self->cards->len - 1)->button);
        g_ptr_array_remove_index(self->cards, self->cards->len - 1);
    }
    for (guint i = 0; i < count; i++) {
        display_leg(card_at(self, i), i, gf_scenario_leg(scenario, i));
        gf_set_css_class(card_at(self, i)->button, "current", i == gf_document_leg(self->document));
    }
    if (count > 0 && !self->reveal_callback && gtk_widget_get_mapped(GTK_WIDGET(self)))
        self->reveal_callback = gtk_widget_add_tick_callback(GTK_WIDGET(self), reveal_selected, self, NULL);
}

/* A place beyond either end means the card there. */
static guint index_at(GfLegStrip *self, double x)
{
    guint index = 0;
    for (GtkAllocation area; index + 1 < self->cards->len; index++) {
        gtk_widget_get_allocation(card_at(self, index + 1)->button, &area);
        if (x < area.x)
            break;
    }
    return index;
}

static void mark_drop(GfLegStrip *self, guint to)
{
    guint from = gf_document_leg(self->document);
    for (guint i = 0; i < self->cards->len; i++) {
        gf_set_css_class(card_at(self, i)->button, "drop-before", i == to && to < from);
        gf_set_css_class(card_at(self, i)->button, "drop-after", i == to && to > from);
    }
}

static void on_drag_begin(GfLegStrip *self, double x, double y)
{
    self->pressed = (GfVector){x, y};
    self->is_dragging = FALSE;
}

static void on_drag_update(GfLegStrip *self, double across, double down, GtkGesture *drag)
{
    if (!self->is_dragging && fabs(across) > CLICK_SLACK) {
        self->is_dragging = TRUE;
        gtk_gesture_set_state(drag, GTK_EVENT_SEQUENCE_CLAIMED);
        gf_document_select_leg(self->document, index_at(self, self->pressed.x));
    }
    if (!self->is_dragging)
        return;
    double x = self->pressed.x + across;
    mark_drop(self, index_at(self, x));
    gtk_adjustment_clamp_page(gtk_scrolled_window_get_hadjustment(GTK_SCROLLED_WINDOW(self->scroller)), x - 8,
                              x + 8);
}

static void on_drag_end(GfLegStrip *self, double across)
{
    mark_drop(self, gf_document_leg(self->document));
    if (self->is_dragging)
        gf_document_move_leg(self->document, index_at(self, self->pressed.x + across));
    self->is_dragging = FALSE;
}

static void on_pressed(GfLegStrip *self, int presses)
{
    if (presses == 2)
        gf_leg_strip_rename(self);
}

static void on_renamed(GfLegStrip *self)
{
    gtk_popover_popdown(GTK_POPOVER(self->rename));
    gf_document_rename_leg(self->document, gtk_editable_get_text(GTK_EDITABLE(self->title)));
}

void gf_leg_strip_rename(GfLegStrip *self)
{
    guint index = gf_document_leg(self->document);
    graphene_rect_t card;
    if (index >= self->cards->len ||
        !gtk_widget_compute_bounds(card_at(self, index)->button, GTK_WIDGET(self), &card))
        return;
    gtk_editable_set_text(GTK_EDITABLE(self->title), card_at(self, index)->leg.title);
    gtk_popover_set_pointing_to(
        GTK_POPOVER(self->rename),
        &(GdkRectangle){(int)card.origin.x, (int)card.origin.y, (int)card.size.width, (int)card.size.height});
    gtk_popover_popup(GTK_POPOVER(self->rename));
    gtk_widget_grab_focus(self->title);
}

static void finalize(GObject *object)
{
    g_ptr_array_unref(GF_LEG_STRIP(object)->cards);
    G_OBJECT_CLASS(gf_leg_strip_parent_class)->finalize(object);
}

static void gf_leg_strip_class_init(GfLegStripClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, GF_TEMPLATE("design/leg-strip"));
    gtk_widget_class_bind_template_child(widget_class, GfLegStrip, scroller);
    gtk_widget_class_bind_template_child(widget_class, GfLegStrip, row);
    gtk_widget_class_bind_template_child(widget_class, GfLegStrip, rename);
    gtk_widget_class_bind_template_child(widget_class, GfLegStrip, title);
    gtk_widget_class_bind_template_callback(widget_class, on_drag_begin);
    gtk_widget_class_bind_template_callback(widget_class, on_drag_update);
    gtk_widget_class_bind_template_callback(widget_class, on_drag_end);
    gtk_widget_class_bind_template_callback(widget_class, on_pressed);
    gtk_widget_class_bind_template_callback(widget_class, on_renamed);
    gtk_widget_class_bind_template_callback(widget_class, gf_focus_canvas);
}

static void gf_leg_strip_init(GfLegStrip *self)
{
    gf_init_template(self);
    self->cards = g_ptr_array_new_with_free_func(card_free);
    gf_accessible_name_parts(self->scroller, _("Legs"));
}

GfLegStrip *gf_leg_strip_new(GfDocument *document)
{
    GfLegStrip *self = g_object_new(GF_TYPE_LEG_STRIP, NULL);
    self->document = document;
    g_signal_connect_object(document, "changed", G_CALLBACK(refresh), self, G_CONNECT_SWAPPED);
    refresh(self);
    return self;
}
