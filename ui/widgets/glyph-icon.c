#include "ui/widgets/glyph-icon.h"

#include "ui/widgets/canvas.h"

enum {
    SIZE = 22,
};

struct _GfGlyphIcon {
    GtkDrawingArea parent;
    GfLegendIcon icon;
};

G_DEFINE_FINAL_TYPE(GfGlyphIcon, gf_glyph_icon, GTK_TYPE_DRAWING_AREA)

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer unused)
{
    gf_legend_draw_icon(cr, gf_theme_for(GTK_WIDGET(area)), GF_GLYPH_ICON(area)->icon,
                        (GfVector){width / 2.0, height / 2.0}, SIZE);
}

static void gf_glyph_icon_class_init(GfGlyphIconClass *class)
{
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_PRESENTATION);
}

static void gf_glyph_icon_init(GfGlyphIcon *self)
{
    g_object_set(self, "content-width", SIZE, "content-height", SIZE, NULL);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self), draw, NULL, NULL);
}

void gf_glyph_icon_set(GfGlyphIcon *self, GfLegendIcon icon)
{
    GfLegendIcon old = self->icon;
    self->icon = icon;
    if (icon.glyph != old.glyph || icon.role != old.role || icon.is_lit != old.is_lit ||
        icon.symbol.outline != old.symbol.outline || icon.symbol.mark != old.symbol.mark ||
        icon.symbol.hue != old.symbol.hue || icon.symbol.letter != old.symbol.letter ||
        icon.symbol.colour != old.symbol.colour || icon.is_stream != old.is_stream)
        gtk_widget_queue_draw(GTK_WIDGET(self));
}
