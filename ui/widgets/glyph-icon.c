#include "ui/widgets/glyph-icon.h"

#include "ui/widgets/canvas.h"

enum {
    SIZE = 24,
};

struct _GfGlyphIcon {
    GtkDrawingArea parent;
    GfGlyph glyph;
    const GfRole *role;
    gboolean is_lit;
    GfLightKind light; /* only its symbol, as the icon may outlast the algorithm */
};

G_DEFINE_FINAL_TYPE(GfGlyphIcon, gf_glyph_icon, GTK_TYPE_DRAWING_AREA)

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer unused)
{
    GfGlyphIcon *self = GF_GLYPH_ICON(area);
    const GfTheme *theme = gf_theme_for(GTK_WIDGET(area));
    GfVector centre = {width / 2.0, height / 2.0};
    double radius = SIZE / 2.0 / GF_GLYPH_REACH;
    if (self->role || self->is_lit)
        gf_glyph_draw_robot(cr, theme, self->role, self->is_lit ? &self->light : NULL, centre,
                            self->is_lit ? radius : 1.2 * radius);
    else
        gf_glyph_draw(cr, theme, self->glyph, centre, radius);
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

GtkWidget *gf_glyph_icon_new(GfGlyph glyph)
{
    GfGlyphIcon *self = g_object_new(GF_TYPE_GLYPH_ICON, NULL);
    self->glyph = glyph;
    return GTK_WIDGET(self);
}

GtkWidget *gf_glyph_icon_new_robot(const GfRole *role, const GfLightKind *light)
{
    GfGlyphIcon *self = GF_GLYPH_ICON(gf_glyph_icon_new(GF_GLYPH_ROBOT));
    self->role = role;
    self->is_lit = light != NULL;
    self->light.symbol = light ? light->symbol : (GfSymbol){0};
    return GTK_WIDGET(self);
}
