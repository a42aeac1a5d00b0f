#include "core/io/pattern-file.h"

#include "core/io/draft.h"
#include "core/io/life.h"
#include "core/io/picture.h"
#include "core/io/point-csv.h"
#include "core/io/text-file.h"

#include <glib/gi18n-lib.h>

enum {
    LARGEST_CLIPBOARD_PICTURE = 4 << 20,
};

typedef gboolean (*Reader)(char *text, GfCollector *collector, GError **error);

static gboolean read_picture(char *text, GfCollector *collector, GError **error)
{
    return gf_picture_read(text, (GfPoint){0, 0}, collector, error);
}

static gboolean line_has_only(const char *line, const char *characters)
{
    line += strspn(line, characters);
    line += strspn(line, " \t");
    return *line == '\n' || *line == '\0';
}

static const char *skip_comments(const char *text)
{
    while (*text == '#' || g_ascii_isspace(*text))
        text += *text == '#' ? strcspn(text, "\n") : 1;
    return text;
}

static Reader reader_by_signature(const char *text)
{
    const char *first = text + strspn(text, " \t\n");
    if (g_ascii_strncasecmp(first, "#Life 1.06", strlen("#Life 1.06")) == 0)
        return gf_life_106_read;
    if (g_ascii_strncasecmp(first, "#Life 1.0", strlen("#Life 1.0")) == 0)
        return gf_life_105_read;
    if (gf_rle_is_header(skip_comments(text)))
        return gf_rle_read;
    return NULL;
}

static Reader reader_by_name(const char *name)
{
    if (gf_path_has_extension(name, "rle"))
        return gf_rle_read;
    if (gf_path_has_extension(name, "cells"))
        return gf_cells_read;
    return gf_path_has_extension(name, "csv tsv") ? gf_point_csv_read : NULL;
}

static Reader reader_by_look(const char *text, const char *name)
{
    const char *first = text + strspn(text, " \t\n");
    const char *body = skip_comments(text);
    if (line_has_only(first, "#.") && strchr(text, '#') && !strpbrk(text, "0123456789*"))
        return read_picture;
    if (*first == '!' || (line_has_only(first, ".O*o") && !strpbrk(text, "$!")))
        return gf_cells_read;
    if (*body && line_has_only(body, ".*"))
        return gf_life_105_read;
    gsize runs = strspn(body, "0123456789bo$ \n");
    if (body[runs] == '!' || memchr(body, '$', runs))
        return gf_rle_read;
    return name && gf_path_has_extension(name, "lif life") ? gf_life_106_read : gf_point_csv_read;
}

static Reader choose_reader(const char *text, const char *name)
{
    Reader reader = reader_by_signature(text);
    if (!reader && name)
        reader = reader_by_name(name);
    return reader ? reader : reader_by_look(text, name);
}

GfPattern *gf_pattern_parse(const char *text, const char *name, GError **error)
{
    Reader read = choose_reader(text, name);
    g_autofree char *copy = g_strdup(text);
    g_auto(GfCollector) collector;
    gf_collector_init(&collector);
    if (!read(copy, &collector, error)) {
        gf_blame((GfPlace){MAX(collector.place.line, 1), MAX(collector.place.column, 1)}, error);
        return NULL;
    }
    if (collector.points->len == 0) {
        gf_fail_at(
            error, GF_ERROR_INVALID, (GfPlace){1, 1},
            _("no robots were found; Gridform reads RLE, plaintext, Life 1.05 and 1.06, lists of x,y and "
              "rows of “#” and “.”"));
        return NULL;
    }

    g_autoptr(GfPattern) pattern = gf_pattern_new_from_array(collector.points);
    if (read == gf_point_csv_read || read == read_picture)
        return g_steal_pointer(&pattern);
    /* Where a Life pattern lies means nothing, so every format gives it the same place. */
    g_autoptr(GfPattern) at_origin = gf_pattern_place(pattern, GF_IDENTITY, (GfPoint){0, 0});
    return gf_pattern_ref(gf_pattern_is_within_limits(at_origin) ? at_origin : pattern);
}

GfPattern *gf_pattern_load(const char *path, GError **error)
{
    g_autofree char *text = gf_text_file_read(path, GF_WORDS_ARE_SKIPPED, error);
    if (!text)
        return NULL;
    GfPattern *pattern = gf_pattern_parse(text, path, error);
    if (!pattern)
        gf_prefix_error_with_path(error, path);
    return pattern;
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
