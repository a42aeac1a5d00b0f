#include "core/io/files/file.h"
#include "ui/export/export.h"
#include "ui/export/pages.h"
#include "ui/slides/card-sheet.h"

#include <glib/gi18n.h>

typedef struct {
    GfCardSheet sheet;
    GfTheme theme;
} Cards;

static void draw_page(gconstpointer data, guint page, cairo_t *cr)
{
    const Cards *cards = data;
    gf_card_sheet_draw(&cards->sheet, page, &cards->theme, cr);
}

gboolean gf_export_cards(const GfScenario *scenario, const GfTheme *theme, const char *path,
                         GfMonitor *monitor, GError **error)
{
    const GfRuleTable *table = scenario->algorithm->table;
    if (!gf_path_has_extension(path, GF_STILL_EXTENSIONS))
        return gf_fail_in_file(error, GF_ERROR_INVALID, path,
                               _("the name must end in .svg, .pdf, .tex or .png"));
    if (!table || table->rules->len == 0)
        return gf_fail_in_file(error, GF_ERROR_INVALID, path,
                               _("only a rule table with at least one rule can be written in this format"));
    Cards cards = {gf_card_sheet_plan(table, !gf_path_has_extension(path, "svg png")), *theme};
    /* On a page, a paper that is nearly white would show as a box. */
    if (theme == &gf_light_theme)
        cards.theme.paper = gf_grey_theme.paper;
    if (cards.sheet.size.y > gf_highest_page(path))
        return gf_fail_in_file(error, GF_ERROR_LIMIT, path,
                               _("so many cards do not fit one picture; a PDF has pages"));
    GfPages pages = {*scenario->title ? scenario->title : scenario->algorithm->name, cards.sheet.size,
                     cards.sheet.pages, draw_page, &cards};
    g_auto(GfAtomicFile) output = {0};
    return gf_atomic_file_begin(&output, path, error) && gf_pages_write(&pages, &output, monitor, error) &&
           !gf_monitor_is_cancelled(monitor) && gf_atomic_file_commit(&output, error);
}
