#include "ui/widgets/status-line.h"

#include "ui/widgets/access.h"
#include "ui/widgets/parts.h"

#include <glib/gi18n.h>

enum {
    REMARK_MS = 4000,
};

struct _GfStatusLine {
    GtkBox parent;
    GtkWidget *icon, *status, *remark, *fix;
    guint remark_timer;
};

G_DEFINE_FINAL_TYPE(GfStatusLine, gf_status_line, GTK_TYPE_BOX)

static void dispose(GObject *object)
{
    g_clear_handle_id(&GF_STATUS_LINE(object)->remark_timer, g_source_remove);
    G_OBJECT_CLASS(gf_status_line_parent_class)->dispose(object);
}

static void gf_status_line_class_init(GfStatusLineClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
}

/* At most two lines, which the Play button's height has room for, so the canvases never shift in a stroke. */
static GtkWidget *add_text(GfStatusLine *self, const char *css_class)
{
    GtkWidget *label = gf_append(self, gf_wrapping_label_new("", css_class, -1));
    g_object_set(label, "hexpand", TRUE, "lines", 2, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
    return label;
}

static void gf_status_line_init(GfStatusLine *self)
{
    gtk_box_set_spacing(GTK_BOX(self), 10);
    gtk_widget_add_css_class(GTK_WIDGET(self), "status-line");
    self->icon = gf_append(self, gf_decoration_new(NULL));
    self->status = add_text(self, NULL);
    self->remark = add_text(self, "remark");
    gtk_widget_set_visible(self->remark, FALSE);
    self->fix = gf_append(self, gf_text_button_new(_("Apply the offered fix"), "design.fix"));
    gtk_widget_add_css_class(self->fix, "suggested-action");

    GtkWidget *play = gf_append(self, gf_text_button_new(_("Play"), "win.play"));
    GtkWidget *face = gf_box_new(GTK_ORIENTATION_HORIZONTAL, 8, NULL);
    gf_append(face, gf_decoration_new("media-playback-start-symbolic"));
    gf_append(face, gf_label_new(_("Play"), NULL));
    gtk_button_set_child(GTK_BUTTON(play), face);
    gtk_widget_add_css_class(play, "suggested-action");
    gtk_widget_add_css_class(play, "play");
}

GfStatusLine *gf_status_line_new(void)
{
    return g_object_new(GF_TYPE_STATUS_LINE, NULL);
}

static char *describe_readiness(const GfDiagnosis *diagnosis, const GfSchedule *schedule, GfFix *fix)
{
    guint robots = gf_pattern_count(diagnosis->start);
    if (!schedule)
        return g_strdup_printf(
            ngettext("Ready to run with %'u robot.", "Ready to run with %'u robots.", robots), robots);
    *fix = GF_FIX_REMOVE_SCHEDULE;
    return g_strdup_printf(
        ngettext("Ready to replay a written schedule of %'u step. Editing a pattern removes it.",
                 "Ready to replay a written schedule of %'u steps. Editing a pattern removes it.",
                 schedule->length),
        schedule->length);
}

static char *describe(const GfDiagnosis *diagnosis, const GfSchedule *schedule, GfFix *fix)
{
    if (diagnosis->obstacle == GF_OBSTACLE_NONE)
        return describe_readiness(diagnosis, schedule, fix);
    if (diagnosis->obstacle == GF_OBSTACLE_NO_TARGET)
        return g_strdup(_("Begin with the target: draw it on the right, type a word, or drop a file on it."));
    if (gf_pattern_count(diagnosis->target) == 2)
        return g_strdup(_("Cannot run: two robots are always symmetric, and no change to the start can help. "
                          "Give the target a third point."));
    if (diagnosis->obstacle == GF_OBSTACLE_NO_START)
        *fix = GF_FIX_SCATTER;
    else
        *fix = diagnosis->obstacle == GF_OBSTACLE_UNEQUAL_COUNTS ? GF_FIX_MATCH_COUNT : GF_FIX_BREAK_SYMMETRY;
    return g_strdup_printf(_("Cannot run: %s."), diagnosis->cause);
}

GfFix gf_status_line_show(GfStatusLine *self, const GfDiagnosis *diagnosis, const GfSchedule *schedule)
{
    const char *const fixes[] = {"", _("Scatter Start"), _("Match Count"), _("Break Symmetry"),
                                 _("Remove Schedule")};
    GfFix fix = GF_FIX_NONE;
    g_autofree char *text = describe(diagnosis, schedule, &fix);
    if (g_str_equal(text, gtk_label_get_text(GTK_LABEL(self->status))))
        return fix;

    gboolean is_ready = diagnosis->obstacle == GF_OBSTACLE_NONE;
    gboolean is_blank = diagnosis->obstacle == GF_OBSTACLE_NO_TARGET;
    const char *unready_icon = is_blank ? "dialog-information-symbolic" : "dialog-warning-symbolic";
    gtk_image_set_from_icon_name(GTK_IMAGE(self->icon), is_ready ? "object-select-symbolic" : unready_icon);
    gf_set_css_class(self->icon, "good", is_ready);
    gf_set_css_class(self->icon, "bad", !is_ready && !is_blank);
    gf_label_update(self->status, text);
    gtk_button_set_label(GTK_BUTTON(self->fix), fixes[fix]);
    gf_access_name(self->fix, fixes[fix]);
    gf_set_css_class(self->fix, "suggested-action", !is_ready);
    gtk_widget_set_visible(self->fix, fix != GF_FIX_NONE);
    return fix;
}

static void end_remark(gpointer data)
{
    GfStatusLine *self = data;
    self->remark_timer = 0;
    gtk_widget_set_visible(self->remark, FALSE);
    gtk_widget_set_visible(self->status, TRUE);
}

void gf_status_line_remark(GfStatusLine *self, const char *text)
{
    gf_label_update(self->remark, text);
    gtk_widget_set_visible(self->remark, TRUE);
    gtk_widget_set_visible(self->status, FALSE);
    g_clear_handle_id(&self->remark_timer, g_source_remove);
    self->remark_timer = g_timeout_add_once(REMARK_MS, end_remark, self);
}
