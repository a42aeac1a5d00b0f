#include "ui/run/export-dialog.h"

#include "ui/model/job.h"
#include "ui/model/saved-state.h"
#include "ui/run/export-choices.h"
#include "ui/run/export-preview.h"
#include "ui/slides/figure.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/file-chooser.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>
#include <math.h>

enum {
    /* The preview of a figure with more may need scrolling. */
    LEGS_IN_A_WHOLE_FIGURE = 8,
};

struct _GfExportDialog {
    GtkDialog parent;
    GfShow *show;
    GfExport shown; /* as on the screen */
    char *near, *stem;
    GfJob *job;
    int formats[GF_EXPORT_FORMAT_COUNT]; /* those in the drop-down */
    gboolean is_filling_in;
    GfExportPreview *preview;
    GtkWidget *form, *for_slides, *for_a_paper, *for_a_chat, *moment, *format, *about_page, *shape, *size,
        *width, *times, *height, *duration, *seconds, *hides_targets, *robots_only, *counters, *true_scale,
        *dark, *progress, *start;
};

G_DEFINE_FINAL_TYPE(GfExportDialog, gf_export_dialog, GTK_TYPE_DIALOG)

static void dispose(GObject *object)
{
    GfExportDialog *self = GF_EXPORT_DIALOG(object);
    g_clear_pointer(&self->job, gf_job_drop);
    g_clear_pointer(&self->show, gf_show_free);
    g_clear_pointer(&self->near, g_free);
    g_clear_pointer(&self->stem, g_free);
    G_OBJECT_CLASS(gf_export_dialog_parent_class)->dispose(object);
}

typedef struct {
    GfShow *show;
    GfExport export;
    char *path;
    GError *error;
} Task;

static void clear_task(gpointer data)
{
    Task *task = data;
    gf_show_free(task->show);
    g_free(task->path);
    g_clear_error(&task->error);
}

static void run_task(gpointer data, GfMonitor *monitor)
{
    Task *task = data;
    gf_export(task->show, &task->export, task->path, monitor, &task->error);
}

static void display_working(GfExportDialog *self, gboolean is_working)
{
    gtk_widget_set_sensitive(self->form, !is_working);
    gtk_widget_set_sensitive(self->start, !is_working);
    gtk_widget_set_opacity(self->progress, is_working ? 1 : 0);
}

static void on_progress(gpointer owner, GfMonitor *monitor)
{
    GfExportDialog *self = owner;
    double fraction = 0;
    const char *task = gf_monitor_task(monitor, &fraction);
    g_autofree char *part = g_strdup_printf(_("%.0f%%"), 100 * gf_monitor_fraction(monitor));
    g_autofree char *text = task ? g_strdup(_(task)) : gf_job_describe_progress(self->job, part);
    g_object_set(self->progress, "fraction", task ? fraction : gf_monitor_fraction(monitor), "text", text,
                 NULL);
}

static void on_done(gpointer owner, gpointer data)
{
    GfExportDialog *self = owner;
    const Task *task = data;
    display_working(self, FALSE);
    if (task->error) {
        gf_error_dialog_open(self, _("Cannot export"), task->error->message);
        return;
    }
    g_signal_emit_by_name(self, "exported", task->path);
    gtk_window_destroy(GTK_WINDOW(self));
}

static double number_in(GtkWidget *spin)
{
    return gtk_spin_button_get_value(GTK_SPIN_BUTTON(spin));
}

static gboolean is_checked(GtkWidget *check)
{
    return gtk_check_button_get_active(GTK_CHECK_BUTTON(check));
}

static void set_checked(GtkWidget *check, gboolean is_on)
{
    gtk_check_button_set_active(GTK_CHECK_BUTTON(check), is_on);
}

static guint selected_in(GtkWidget *drop_down)
{
    return gtk_drop_down_get_selected(GTK_DROP_DOWN(drop_down));
}

static GtkToggleButton *button_for(GfExportDialog *self, GfPurpose purpose)
{
    GtkWidget *buttons[GF_PURPOSE_COUNT] = {self->for_slides, self->for_a_paper, self->for_a_chat};
    return GTK_TOGGLE_BUTTON(buttons[purpose]);
}

static GfPurpose chosen_purpose(GfExportDialog *self)
{
    GfPurpose purpose = GF_PURPOSE_COUNT - 1;
    while (purpose > 0 && !gtk_toggle_button_get_active(button_for(self, purpose)))
        purpose--;
    return purpose;
}

static const GfExportFormat *chosen_format(GfExportDialog *self)
{
    return &gf_export_formats[self->formats[selected_in(self->format)]];
}

static GfExport chosen_export(GfExportDialog *self)
{
    GfExport export = self->shown;
    export.still = chosen_format(self)->still;
    export.position =
        round(gf_pace_position_at(gf_show_pace(self->show), gtk_range_get_value(GTK_RANGE(self->moment))));
    export.seconds = number_in(self->seconds);
    export.slide.width = number_in(self->width);
    export.slide.height = number_in(self->height);
    export.slide.has_words = is_checked(self->counters) || export.still == GF_STILL_STORYBOARD;
    export.slide.camera.is_true_scale = is_checked(self->true_scale);
    export.slide.theme = is_checked(self->dark) ? &gf_dark_theme : &gf_light_theme;
    if (export.still == GF_STILL_FIGURE)
        export.slide.theme = &gf_grey_theme;
    if (gf_export_format_is_page(chosen_format(self)))
        export.slide = gf_web_page_slide(export.slide);
    return export;
}

/* For another thread. */
static GfShow *copy_show(GfExportDialog *self)
{
    GfShow *show = gf_show_copy(self->show);
    if (chosen_format(self)->still == GF_STILL_FIGURE)
        show->overlays &= ~(GfOverlays)GF_OVERLAY_AXES;
    return show;
}

/* A sequence is made to be a film, whatever was last made of a single run. */
static const char *format_key(const GfShow *show)
{
    return gf_show_is_sequence(show) ? "sequence-format" : "format";
}

static const char *purpose_key(const GfShow *show)
{
    return gf_show_is_sequence(show) ? "sequence-purpose" : "purpose";
}

static void remember(GfExportDialog *self, const GfExport *export)
{
    gf_saved_state_note_number("Export", purpose_key(self->show), (int)chosen_purpose(self));
    gf_saved_state_note_number("Export", format_key(self->show), self->formats[selected_in(self->format)]);
    gf_saved_state_note_number("Export", "shape", (int)selected_in(self->shape));
    gf_saved_state_note_number("Export", "width", (int)number_in(self->width));
    gf_saved_state_note_number("Export", "height", (int)number_in(self->height));
    gf_saved_state_note_number("Export", "seconds",
                               (int)ceil(export->seconds / gf_show_recording(self->show)->leg_count));
}

static void on_path_chosen(gpointer owner, const char *path)
{
    static const GfJobKind kind = {run_task, on_done, on_progress, clear_task};
    GfExportDialog *self = owner;
    if (!path || !self->show)
        return;
    Task task = {copy_show(self), chosen_export(self), g_strdup(path)};
    remember(self, &task.export);
    display_working(self, TRUE);
    gf_job_start(&self->job, &kind, self, &task, sizeof task);
}

static void on_start(GfExportDialog *self)
{
    /* A number that was typed but not yet entered counts too. */
    GtkWidget *spins[] = {self->width, self->height, self->seconds};
    for (gsize i = 0; i < G_N_ELEMENTS(spins); i++)
        gtk_spin_button_update(GTK_SPIN_BUTTON(spins[i]));
    const GfFileType *type = chosen_format(self)->types;
    g_autofree char *name = g_strconcat(self->stem, ".", type->extensions, NULL);
    g_autoptr(GError) error = NULL;
    if (gf_export_check(name, &error))
        gf_choose_to_save(self, _("Export As"), type, self->near, name, on_path_chosen);
    else
        gf_error_dialog_open(self, _("Cannot export"), error->message);
}

/* The controls' signals count only once there is a show, and not while they are being set. */
static gboolean is_listening(GfExportDialog *self)
{
    return self->show && !self->is_filling_in;
}

static void preview(GfExportDialog *self)
{
    if (is_listening(self))
        gf_export_preview_request(self->preview, copy_show(self), chosen_export(self));
}

static void on_changed(GfExportDialog *self)
{
    if (!is_listening(self))
        return;
    gboolean is_bare = is_checked(self->robots_only);
    GfHiding hiding = is_checked(self->hides_targets) ? GF_HIDE_TARGETS : GF_HIDE_NOTHING;
    self->show->hiding = is_bare ? GF_HIDE_ALL_BUT_ROBOTS : hiding;
    GfExport export = chosen_export(self);
    gtk_widget_set_sensitive(self->hides_targets, !is_bare);
    gtk_widget_set_sensitive(self->counters, !is_bare && export.still != GF_STILL_STORYBOARD);
    GfVector size = gf_export_size(chosen_purpose(self), selected_in(self->shape), &export, self->show);
    self->is_filling_in = TRUE;
    gtk_spin_button_set_value(GTK_SPIN_BUTTON(self->width), size.x);
    gtk_spin_button_set_value(GTK_SPIN_BUTTON(self->height), size.y);
    self->is_filling_in = FALSE;
    preview(self);
}

static void on_size_typed(GfExportDialog *self)
{
    if (is_listening(self))
        gtk_drop_down_set_selected(GTK_DROP_DOWN(self->shape), GF_EXPORT_CUSTOM);
    preview(self);
}

static void on_format_changed(GfExportDialog *self)
{
    if (!is_listening(self))
        return;
    gboolean is_figure = chosen_format(self)->still == GF_STILL_FIGURE;
    GfCameraOptions camera = self->shown.slide.camera;
    gtk_widget_set_visible(self->duration, gf_export_format_is_film(chosen_format(self)));
    gboolean is_page = gf_export_format_is_page(chosen_format(self));
    GtkWidget *for_whole_slides[] = {self->shape, self->height, self->dark};
    for (gsize i = 0; i < G_N_ELEMENTS(for_whole_slides); i++)
        gtk_widget_set_visible(for_whole_slides[i], !is_figure && !is_page);
    gtk_widget_set_visible(self->size, !is_page);
    gtk_widget_set_visible(self->about_page, is_page);
    /* Translators: this follows a number. */
    gf_label_update(self->times, is_figure ? _("pixels wide") : "×");
    gtk_widget_set_visible(self->moment,
                           !is_figure || gf_show_recording(self->show)->leg_count > LEGS_IN_A_WHOLE_FIGURE);
    self->is_filling_in = TRUE;
    set_checked(self->true_scale, camera.is_true_scale ||
                                      (is_figure && gf_figure_is_readable_at_true_scale(self->show, camera)));
    self->is_filling_in = FALSE;
    on_changed(self);
}

/* `wanted` is the format to select if the purpose has it. */
static void offer_formats(GfExportDialog *self, int wanted)
{
    guint count = gf_export_list_formats(chosen_purpose(self), self->show, self->formats);
    guint selected = 0;
    g_autoptr(GtkStringList) names = gtk_string_list_new(NULL);
    for (guint i = 0; i < count; i++) {
        gtk_string_list_append(names, _(gf_export_formats[self->formats[i]].types->name));
        selected = self->formats[i] == wanted ? i : selected;
    }
    self->is_filling_in = TRUE;
    gtk_drop_down_set_model(GTK_DROP_DOWN(self->format), G_LIST_MODEL(names));
    gtk_drop_down_set_selected(GTK_DROP_DOWN(self->format), selected);
    set_checked(self->dark,
                self->shown.slide.theme == &gf_dark_theme && chosen_purpose(self) != GF_FOR_A_PAPER);
    self->is_filling_in = FALSE;
    on_format_changed(self);
}

static void on_purpose_changed(GfExportDialog *self, GtkToggleButton *button)
{
    if (is_listening(self) && gtk_toggle_button_get_active(button))
        offer_formats(self, -1);
}

static void gf_export_dialog_class_init(GfExportDialogClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    g_signal_new("exported", GF_TYPE_EXPORT_DIALOG, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                 G_TYPE_STRING);
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    g_type_ensure(GF_TYPE_EXPORT_PREVIEW);
    gtk_widget_class_set_template_from_resource(widget_class, GF_TEMPLATE("run/export-dialog"));
    gtk_widget_class_bind_template_child(widget_class, GfExportDialog, preview);
    gtk_widget_class_bind_template_child(widget_class, GfExportDialog, form);
    gtk_widget_class_bind_template_child(widget_class, GfExportDialog, for_slides);
    gtk_widget_class_bind_template_child(widget_class, GfExportDialog, for_a_paper);
    gtk_widget_class_bind_template_child(widget_class, GfExportDialog, for_a_chat);
    gtk_widget_class_bind_template_child(widget_class, GfExportDialog, moment);
    gtk_widget_class_bind_template_child(widget_class, GfExportDialog, format);
    gtk_widget_class_bind_template_child(widget_class, GfExportDialog, about_page);
    gtk_widget_class_bind_template_child(widget_class, GfExportDialog, shape);
    gtk_widget_class_bind_template_child(widget_class, GfExportDialog, size);
    gtk_widget_class_bind_template_child(widget_class, GfExportDialog, width);
    gtk_widget_class_bind_template_child(widget_class, GfExportDialog, times);
    gtk_widget_class_bind_template_child(widget_class, GfExportDialog, height);
    gtk_widget_class_bind_template_child(widget_class, GfExportDialog, duration);
    gtk_widget_class_bind_template_child(widget_class, GfExportDialog, seconds);
    gtk_widget_class_bind_template_child(widget_class, GfExportDialog, hides_targets);
    gtk_widget_class_bind_template_child(widget_class, GfExportDialog, robots_only);
    gtk_widget_class_bind_template_child(widget_class, GfExportDialog, counters);
    gtk_widget_class_bind_template_child(widget_class, GfExportDialog, true_scale);
    gtk_widget_class_bind_template_child(widget_class, GfExportDialog, dark);
    gtk_widget_class_bind_template_child(widget_class, GfExportDialog, progress);
    gtk_widget_class_bind_template_child(widget_class, GfExportDialog, start);
    gtk_widget_class_bind_template_callback(widget_class, on_purpose_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_format_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_size_typed);
    gtk_widget_class_bind_template_callback(widget_class, on_changed);
    gtk_widget_class_bind_template_callback(widget_class, preview);
    gtk_widget_class_bind_template_callback(widget_class, on_start);
}

static void recall_number(GtkWidget *spin, const char *key, int least, int most, int at_first)
{
    gtk_spin_button_set_range(GTK_SPIN_BUTTON(spin), least, most);
    gtk_spin_button_set_value(GTK_SPIN_BUTTON(spin),
                              gf_saved_state_number("Export", key, least, most, at_first));
}

static void gf_export_dialog_init(GfExportDialog *self)
{
    gf_init_template(self);
    recall_number(self->width, "width", GF_SMALLEST_EXPORT, GF_LARGEST_EXPORT, 1280);
    recall_number(self->height, "height", GF_SMALLEST_EXPORT, GF_LARGEST_EXPORT, 720);
    gtk_drop_down_set_selected(
        GTK_DROP_DOWN(self->shape),
        (guint)gf_saved_state_number("Export", "shape", 0, GF_EXPORT_CUSTOM, GF_EXPORT_FITTED));
    gf_accessible_name_parts(self->shape, _("Shape"));
    display_working(self, FALSE);
}

static void fill_in(GfExportDialog *self, const GfShow *show)
{
    /* What is remembered is the time for one leg. */
    recall_number(self->seconds, "seconds", 1, (int)GF_LONGEST_FILM, GF_FILM_SECONDS_FOR_A_LEG);
    gtk_spin_button_set_value(GTK_SPIN_BUTTON(self->seconds),
                              number_in(self->seconds) * gf_show_recording(show)->leg_count);
    double duration = fmax(gf_pace_duration(gf_show_pace(show)), 1);
    gtk_range_set_range(GTK_RANGE(self->moment), 0, duration);
    gtk_range_set_increments(GTK_RANGE(self->moment), duration / 100, duration / 10);
    gtk_range_set_value(GTK_RANGE(self->moment), gf_pace_time_of(gf_show_pace(show), self->shown.position));
    gtk_widget_set_visible(self->hides_targets, gf_scenario_has_target(gf_show_recording(show)->scenario));
    set_checked(self->hides_targets, show->hiding != GF_HIDE_NOTHING);
    set_checked(self->robots_only, show->hiding == GF_HIDE_ALL_BUT_ROBOTS);
    int purpose = gf_saved_state_number("Export", purpose_key(show), 0, GF_PURPOSE_COUNT - 1,
                                        gf_show_is_sequence(show) ? GF_FOR_A_CHAT : GF_FOR_SLIDES);
    gtk_toggle_button_set_active(button_for(self, (GfPurpose)purpose), TRUE);
}

GfExportDialog *gf_export_dialog_open(GtkWidget *parent_widget, const GfShow *show, GfExport shown,
                                      GfDocument *document)
{
    GfExportDialog *self = gf_dialog_new(GF_TYPE_EXPORT_DIALOG, parent_widget);
    self->shown = shown;
    fill_in(self, show);
    self->show = gf_show_copy(show);
    offer_formats(self, gf_saved_state_number("Export", format_key(show), 0, GF_EXPORT_FORMAT_COUNT - 1, -1));
    gf_accessible_name_parts(self->format, _("Format"));
    self->near = g_strdup(gf_document_path(document));
    self->stem = gf_document_file_stem(document);
    /* It is no action widget, because a response would close the dialog before the work. */
    gtk_header_bar_pack_end(GTK_HEADER_BAR(gtk_dialog_get_header_bar(GTK_DIALOG(self))), self->start);
    gtk_window_set_title(GTK_WINDOW(self),
                         gf_show_is_race(show) ? _("Export the Race") : _("Export the Run"));
    gtk_window_set_focus(GTK_WINDOW(self), GTK_WIDGET(button_for(self, chosen_purpose(self))));
    gtk_window_present(GTK_WINDOW(self));
    return self;
}
