#include "ui/export/web/page.h"

#include "core/base/number-text.h"
#include "core/io/scenario/page-scenario.h"
#include "core/script/script.h"
#include "ui/export/web/record.h"
#include "ui/export/web/side.h"
#include "ui/slides/slide-words.h"

#include <gio/gio.h>
#include <glib/gi18n.h>

/* Generated from ui/web/player.gresource.xml. */
void gf_web_register_resource(void);
GResource *gf_web_get_resource(void);

struct GfWebPage {
    GfSlide slide;
    gsize record_size;
    char *title; /* of the first show */
    char *note;
    GString *runs;
};

GfWebPage *gf_web_page_new(const GfSlide *slide, gsize record_size)
{
    return g_memdup2(&(GfWebPage){gf_web_page_slide(*slide), record_size, .runs = g_string_new(NULL)},
                     sizeof(GfWebPage));
}

void gf_web_page_free(GfWebPage *page)
{
    g_free(page->title);
    g_free(page->note);
    g_string_free(page->runs, TRUE);
    g_free(page);
}

static void append_markup(GString *html, const char *format, ...) G_GNUC_PRINTF(2, 3);
static void append_markup(GString *html, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *escaped = g_markup_vprintf_escaped(format, arguments);
    va_end(arguments);
    g_string_append(html, escaped);
}

gboolean gf_web_page_add(GfWebPage *page, GfShow *show, GfMonitor *monitor, GError **error)
{
    g_autofree char *title = gf_slide_title(show);
    g_autoptr(GBytes) script = gf_script_source(show->words->algorithm);
    g_autofree char *links = gf_scenario_format_links(show->words, title, script, error);
    g_auto(GfRunRecord) record = {0};
    if (!links || !gf_run_record(&record, show, page->slide, page->record_size, monitor))
        return FALSE;
    append_markup(page->runs,
                  "<section class=\"run\" data-title=\"%s\" data-note=\"%s\">\n<p class=\"description\" "
                  "dir=\"auto\">%s</p>\n",
                  title, record.note ? record.note : "", show->words->description);
    g_string_append(page->runs, links);
    g_string_append(g_string_append(page->runs, "<script type=\"application/octet-stream\">"), record.packed);
    g_string_append(page->runs, "</script>\n</section>\n");
    if (!page->title)
        page->title = g_steal_pointer(&title);
    g_free(page->note);
    page->note = g_steal_pointer(&record.note);
    return TRUE;
}

const char *gf_web_page_note(const GfWebPage *page)
{
    return page->note;
}

static gpointer open_resource(gpointer unused)
{
    gf_web_register_resource();
    return gf_web_get_resource();
}

static GResource *player_files(void)
{
    static GOnce once = G_ONCE_INIT;
    return g_once(&once, open_resource, NULL);
}

/* Without indentation, comments and imports. So the player's modules become one script, as a file that is
 * opened from a disk cannot import. */
static void append_source(GString *text, const char *name)
{
    g_autofree char *path = g_strconcat("/web/", name, NULL);
    g_autoptr(GBytes) bytes = g_resource_lookup_data(player_files(), path, 0, NULL);
    g_auto(GStrv) lines = g_strsplit(g_bytes_get_data(bytes, NULL), "\n", -1);
    for (char **line = lines; *line; line++) {
        const char *bare = g_strstrip(*line);
        const char *closed = strstr(bare, "*/");
        gboolean is_comment = g_str_has_prefix(bare, "//") || *bare == '*' ||
                              (g_str_has_prefix(bare, "/*") && !(closed && closed[2]));
        if (*bare && !is_comment && !g_str_has_prefix(bare, "import "))
            g_string_append_c(
                g_string_append(text, bare + (g_str_has_prefix(bare, "export ") ? strlen("export ") : 0)),
                '\n');
    }
}

static char *read_script(void)
{
    GString *script = g_string_new("\n");
    g_auto(GStrv) names = g_resource_enumerate_children(player_files(), "/web/", 0, NULL);
    /* The others only declare things, so their order does not matter. */
    for (char **name = names; *name; name++)
        if (g_str_has_suffix(*name, ".js") && !g_str_equal(*name, "main.js"))
            append_source(script, *name);
    append_source(script, "main.js");
    return g_string_free(script, FALSE);
}

/* As a Content-Security-Policy names what may run. */
static char *hash_of(const char *text)
{
    guint8 digest[32];
    gsize size = sizeof digest;
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
    g_checksum_update(checksum, (const guchar *)text, -1);
    g_checksum_get_digest(checksum, digest, &size);
    return g_base64_encode(digest, size);
}

typedef struct {
    const char *name, *text;
    gboolean is_markup;
} Blank;

/* In one pass, so that what fills a blank is never searched for more. */
static void fill_in(const char *form, const Blank *blanks, GfAtomicFile *output)
{
    for (const char *open = strstr(form, "{{"); open; open = strstr(form, "{{")) {
        g_autofree char *name = g_strndup(open + 2, strcspn(open + 2, "}"));
        const Blank *blank = blanks;
        while (blank->name && !g_str_equal(blank->name, name))
            blank++;
        g_return_if_fail(blank->name);
        g_autofree char *escaped = blank->is_markup ? NULL : g_markup_escape_text(blank->text, -1);
        gf_atomic_file_write(output, form, (gsize)(open - form));
        gf_atomic_file_write(output, escaped ? escaped : blank->text,
                             strlen(escaped ? escaped : blank->text));
        form = open + strlen(name) + strlen("{{}}");
    }
    gf_atomic_file_write(output, form, strlen(form));
}

void gf_web_page_write(const GfWebPage *page, GfAtomicFile *output)
{
    g_autoptr(GString) form = g_string_new(NULL);
    g_autoptr(GString) style = g_string_new("\n");
    append_source(form, "page.html");
    append_source(style, "player.css");
    g_autofree char *script = read_script();
    g_autofree char *script_hash = hash_of(script);
    g_autofree char *style_hash = hash_of(style->str);
    GfCountText million = gf_count_text(1000000);
    g_autofree char *thousands = g_strndup(million.text + 1, strcspn(million.text + 1, "0"));
    g_autofree char *crowded = g_strdup_printf(
        _("A page has the robots’ reasons only for runs of up to %d robots."), GF_MOST_EXPLAINED_ROBOTS);
    const Blank blanks[] = {
        {"script", script, TRUE},
        {"style", style->str, TRUE},
        {"runs", page->runs->str, TRUE},
        {"scriptHash", script_hash},
        {"styleHash", style_hash},
        {"title", page->title},
        {"thousands", thousands},
        {"crowded", crowded},
        /* Translators: the code of your language, such as "de" or "pt-BR". */
        {"language", C_("language code", "en")},
        {"play", _("Play")},
        {"pause", _("Pause")},
        {"stepBack", _("Step back")},
        {"stepForward", _("Step")},
        {"position", _("Position in the run")},
        {"speed", _("Speed")},
        {"fit", _("Follow the robots again")},
        {"fullScreen", _("Full screen")},
        {"about", _("Download and help")},
        {"close", _("Close")},
        {"scenarios", _("Scenarios")},
        {"download", _("Download")},
        {"explanation", _("Explanation")},
        {"hint", _("Tap a robot to ask why.")},
        {"hurried", _("fast forward")},
        {"squeezed", _("squeezed %s")},
        {"robot", _("Robot %u")},
        {"robotWithRole", _("Robot %u: %s")},
        {"moves", _("moves")},
        {"epochs", _("epochs")},
        {"chart", _("Moves against epochs, for both sides")},
        {"gestures", _("Drag to move the picture. Scroll or pinch to zoom.")},
        {"space", C_("key", "Space")},
        {"pageKeys", C_("key", "Page Up, Page Down")},
        {"endKeys", C_("key", "Home, End")},
        {"shift", C_("key", "Shift")},
        {"toPlay", _("Play or pause")},
        {"toStep", _("One step back or forward")},
        {"toSkip", _("Previous or next phase, leg or scenario")},
        {"toEnd", _("Start or end")},
        {"toSpeed", _("Slower or faster")},
        {"toZoom", _("Zoom in, zoom out, or follow the robots")},
        {"toPan", _("Move the picture")},
        {"toExplain", _("Explain the next or previous robot")},
        {"madeWith", _("Made with Gridform, which opens this page as its scenario.")},
        {"badAddress", _("This page cannot follow “%s” in its address.")},
        {"needsScript", _("This page needs JavaScript to play. Gridform can open it too.")},
        {"unreadable", _("This page cannot play. It is damaged, or the browser is from before 2023.")},
        {NULL},
    };
    fill_in(form->str, blanks, output);
}

gboolean gf_web_page_save(const GfWebPage *page, const char *path, GError **error)
{
    g_auto(GfAtomicFile) output = {0};
    if (!gf_atomic_file_begin(&output, path, error))
        return FALSE;
    gf_web_page_write(page, &output);
    return gf_atomic_file_commit(&output, error);
}
