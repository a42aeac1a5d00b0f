#include "core/io/patterns/pattern-file.h"

#include "core/io/files/atomic-file.h"
#include "core/io/files/file.h"
#include "core/io/files/signatures.h"
#include "core/io/files/text-file.h"
#include "core/io/patterns/picture.h"
#include "core/io/patterns/readers.h"
#include "core/io/scenario/scenario-file.h"

#include <glib/gi18n-lib.h>

enum {
    LARGEST_CLIPBOARD_PICTURE = 4 << 20,
};

typedef gboolean (*Reader)(char *text, GfCollector *collector, GError **error);

static gboolean line_has_only(const char *line, const char *characters)
{
    line += strspn(line, characters);
    line += strspn(line, " \t");
    return *line == '\n' || *line == '\0';
}

static const char *skip_comments(const char *text, const char *marks)
{
    while (*text && (strchr(marks, *text) || g_ascii_isspace(*text)))
        text += g_ascii_isspace(*text) ? 1 : strcspn(text, "\n");
    return text;
}

static Reader reader_by_signature(const char *text, const char *name)
{
    const char *first = text + strspn(text, " \t\n");
    if (g_ascii_strncasecmp(first, "#Life 1.06", strlen("#Life 1.06")) == 0)
        return gf_life_106_read;
    if (g_ascii_strncasecmp(first, "#Life 1.0", strlen("#Life 1.0")) == 0)
        return gf_life_105_read;
    if (g_str_has_prefix(first, "[M2]"))
        return gf_macrocell_read;
    if (gf_obstacle_map_begins(first))
        return gf_obstacle_map_read;
    if (gf_agent_list_begins(first, gf_path_has_extension(name, GF_AGENT_LIST_EXTENSIONS)))
        return gf_agent_list_read;
    return gf_rle_is_header(skip_comments(text, "#")) ? gf_rle_read : NULL;
}

static Reader reader_by_name(const char *name)
{
    if (gf_path_has_extension(name, "rle"))
        return gf_rle_read;
    if (gf_path_has_extension(name, "cells"))
        return gf_cells_read;
    return gf_path_has_extension(name, "csv tsv") ? gf_point_csv_read : NULL;
}

static gboolean looks_like_rle(const char *text)
{
    const char *body = skip_comments(text, "#");
    gsize runs = strspn(body, "0123456789bo$ \n");
    return memchr(body, 'o', runs) && (body[runs] == '!' || memchr(body, '$', runs));
}

static Reader reader_by_look(const char *text, const char *name)
{
    const char *first = text + strspn(text, " \t\n");
    const char *body = skip_comments(text, "#");
    if (looks_like_rle(text) || gf_rle_is_within(text))
        return gf_rle_read;
    if (gf_drawing_judge(text) == GF_DRAWING_SURE)
        return gf_drawing_read;
    if (*first == '!' || (line_has_only(first, ".O*o") && !strpbrk(text, "$!")))
        return gf_cells_read;
    if (*body && line_has_only(body, ".*"))
        return gf_life_105_read;
    if (gf_brackets_begin(skip_comments(text, "#%/-")))
        return gf_brackets_read;
    return gf_path_has_extension(name, "lif life") ? gf_life_106_read : gf_point_csv_read;
}

static GfPattern *read_with(Reader read, const char *text, const GfReadOptions *options, GError **error)
{
    if (options->columns && read != gf_point_csv_read && read != gf_brackets_read) {
        gf_fail_at(error, GF_ERROR_INVALID, (GfLocation){1, 1},
                   _("this is no table, so it has no columns to pick"));
        return NULL;
    }
    g_autofree char *copy = g_strdup(text);
    g_autoptr(GString) own_notes = g_string_new(NULL);
    g_auto(GfCollector) collector;
    gf_collector_init(&collector);
    collector.notes = own_notes;
    collector.options = options;
    gboolean is_read = read(copy, &collector, error);
    /* A second reader that finds no table leaves the first one's. */
    if (options->preview && (is_read ? collector.points->len > 0 : collector.preview.names != NULL)) {
        GfTablePreview older = *options->preview;
        *options->preview = collector.preview;
        collector.preview = older;
    }
    if (!is_read) {
        gf_blame((GfLocation){MAX(collector.location.line, 1), MAX(collector.location.column, 1)}, error);
        return NULL;
    }
    if (collector.points->len == 0) {
        gf_fail_at(
            error, GF_ERROR_INVALID, (GfLocation){1, 1},
            _("no robots were found; Gridform reads Life patterns, tables and lists of x,y, drawings in "
              "characters, and pictures"));
        return NULL;
    }
    if (options->notes)
        g_string_append(options->notes, own_notes->str);
    g_autoptr(GfPattern) pattern = gf_pattern_new_from_array(collector.points);
    if (collector.keeps_place)
        return g_steal_pointer(&pattern);
    g_autoptr(GfPattern) at_origin = gf_pattern_place(pattern, GF_IDENTITY, (GfPoint){0, 0});
    return gf_pattern_ref(gf_pattern_is_within_limits(at_origin) ? at_origin : pattern);
}

/* The reader to try when `failed` has failed. Only what is plainly of another kind gets one, so that a file
 * with a slip in it is not read as something else. */
static Reader second_reader(Reader failed, const char *text, const char *name)
{
    Reader by_look = reader_by_look(text, name);
    if (failed == gf_rle_read && by_look != gf_drawing_read)
        return NULL;
    if (by_look != failed && by_look != gf_point_csv_read)
        return by_look;
    gboolean may_be_drawn = failed == gf_point_csv_read || failed == gf_cells_read;
    return may_be_drawn && gf_drawing_judge(text) != GF_DRAWING_NONE ? gf_drawing_read : NULL;
}

GfPattern *gf_pattern_parse(const char *original, const char *name, GfReadOptions options, GError **error)
{
    g_autofree char *text = gf_text_simplify(original);
    name = name && text[strspn(text, " \t\n")] ? name : "";
    Reader read = reader_by_signature(text, name);
    if (read)
        return read_with(read, text, &options, error);
    read = reader_by_name(name);
    read = read ? read : reader_by_look(text, name);
    /* A table of 0 and 1 can look like a drawing. */
    read = options.columns && read == gf_drawing_read ? gf_point_csv_read : read;
    g_autoptr(GError) cause = NULL;
    GfPattern *pattern = read_with(read, text, &options, &cause);
    /* A table's title may have a pair in brackets. */
    if (!pattern && read == gf_brackets_read && g_ascii_isalpha(*text) &&
        strcspn(text, ")]}") < strcspn(text, "\n"))
        pattern = read_with(gf_point_csv_read, text, &options, NULL);
    read = pattern || cause->code == GF_ERROR_LIMIT ? NULL : second_reader(read, text, name);
    if (read && !(options.columns && read != gf_brackets_read))
        return read_with(read, text, &options, error);
    if (!pattern)
        g_propagate_error(error, g_steal_pointer(&cause));
    return pattern;
}

static gboolean check_is_text(GBytes *bytes, GError **error)
{
    const GfFormat *format = gf_format_of(bytes);
    if (format && format->kind == GF_KIND_PICTURE)
        return gf_fail(error, GF_ERROR_INVALID,
                       _("this is a picture (%s), which only the window and “gridform-cli convert” read"),
                       format->name);
    return !format || gf_format_refuse(format, error);
}

GfPattern *gf_pattern_decode(GBytes *bytes, const char *path, GfReadOptions options, GError **error)
{
    g_autoptr(GError) cause = NULL;
    g_autoptr(GBytes) unpacked = gf_gzip_unpack(bytes, &cause);
    if (!unpacked || !check_is_text(unpacked, &cause)) {
        gf_fail_in_file(error, (GfError)cause->code, path, cause->message);
        return NULL;
    }
    g_autofree char *name = gf_gzip_inner_name(path);
    gsize size = 0;
    const char *data = g_bytes_get_data(unpacked, &size);
    g_autofree char *text = gf_text_decode(size > 0 ? data : "", size, GF_WORDS_ARE_SKIPPED, error);
    GfPattern *pattern = text ? gf_pattern_parse(text, name, options, error) : NULL;
    if (!pattern)
        gf_prefix_error_with_path(error, path);
    return pattern;
}

GfPattern *gf_pattern_load(const char *path, GError **error)
{
    g_autoptr(GBytes) bytes = gf_file_read(path, GF_MAX_FILE_SIZE, error);
    return bytes ? gf_pattern_decode(bytes, path, (GfReadOptions){0}, error) : NULL;
}

char *gf_pattern_format_for_clipboard(const GfPattern *pattern)
{
    return gf_picture_area(pattern) <= LARGEST_CLIPBOARD_PICTURE ? gf_picture_format(pattern)
                                                                 : gf_point_csv_format(pattern);
}

gboolean gf_pattern_save(const GfPattern *pattern, const char *path, GError **error)
{
    if (!gf_path_has_extension(path, "rle csv"))
        return gf_fail_in_file(error, GF_ERROR_INVALID, path,
                               _("the name must end in .rle or .csv, which picks the format"));
    g_autofree char *text =
        gf_path_has_extension(path, "rle") ? gf_rle_format(pattern) : gf_point_csv_format(pattern);
    return gf_file_replace(path, text, strlen(text), error);
}
