#include "core/io/patterns/pattern-file.h"

#include "core/io/files/atomic-file.h"
#include "core/io/files/file.h"
#include "core/io/files/signatures.h"
#include "core/io/files/text-file.h"
#include "core/io/patterns/picture.h"
#include "core/io/patterns/readers.h"

#include <glib/gi18n-lib.h>

enum {
    LARGEST_CLIPBOARD_PICTURE = 4 << 20,
};

typedef enum {
    MACROCELL,
    MAP,
    AGENT_LIST,
    RLE,
    DRAWING,
    CELLS,
    LIFE_105,
    BRACKETS,
    LIFE_106,
    TABLE,
    FORMAT_COUNT,
    NO_FORMAT = FORMAT_COUNT,
} FormatIndex;

typedef gboolean (*Sniffer)(const char *text, const char *name);

typedef struct {
    const char *name;
    const char *extensions;
    Sniffer is_signed;  /* optional: the text, without its first spaces, says that it is of this format */
    Sniffer looks_like; /* optional */
    gboolean (*read)(char *text, GfCollector *collector, GError **error);
    /* Optional: what a text that this cannot read is taken for next. Only what is plainly of another kind
     * gets a second choice, so that a file with a slip in it is not read as something else. */
    FormatIndex (*second_choice)(FormatIndex failed, const char *text, const char *name);
    gboolean trusts_extension; /* more than the look of the text */
    gboolean has_columns;
} Format;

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

static const char *skip_spaces(const char *text)
{
    return text + strspn(text, " \t\n");
}

static gboolean begins_with(const char *text, const char *words)
{
    return g_ascii_strncasecmp(skip_spaces(text), words, strlen(words)) == 0;
}

static gboolean is_macrocell(const char *text, const char *name)
{
    return g_str_has_prefix(text, "[M2]");
}

static gboolean is_life_106(const char *text, const char *name)
{
    return begins_with(text, "#Life 1.06");
}

static gboolean is_life_105(const char *text, const char *name)
{
    return begins_with(text, "#Life 1.0") && !is_life_106(text, name);
}

static gboolean is_rle(const char *text, const char *name)
{
    return !begins_with(text, "#Life 1.0") && gf_rle_is_header(skip_comments(text, "#"));
}

static gboolean looks_like_rle(const char *text, const char *name)
{
    const char *body = skip_comments(text, "#");
    gsize runs = strspn(body, "0123456789bo$ \n");
    return (memchr(body, 'o', runs) && (body[runs] == '!' || memchr(body, '$', runs))) ||
           gf_rle_is_within(text);
}

static gboolean looks_drawn(const char *text, const char *name)
{
    return gf_drawing_judge(text) == GF_DRAWING_SURE;
}

static gboolean looks_like_cells(const char *text, const char *name)
{
    return begins_with(text, "!") || (line_has_only(skip_spaces(text), ".O*o") && !strpbrk(text, "$!"));
}

static gboolean looks_like_life_105(const char *text, const char *name)
{
    const char *body = skip_comments(text, "#");
    return *body && line_has_only(body, ".*");
}

static gboolean looks_bracketed(const char *text, const char *name)
{
    return gf_brackets_begin(skip_comments(text, "#%/-"));
}

static gboolean looks_like_life_106(const char *text, const char *name)
{
    return gf_path_has_extension(name, "lif life");
}

static FormatIndex format_by_look(const char *text, const char *name);

static FormatIndex after_rle(FormatIndex failed, const char *text, const char *name)
{
    return format_by_look(text, name) == DRAWING ? DRAWING : NO_FORMAT;
}

static FormatIndex by_look_or_drawn(FormatIndex failed, const char *text, const char *name)
{
    FormatIndex by_look = format_by_look(text, name);
    if (by_look != failed && by_look != TABLE)
        return by_look;
    return gf_drawing_judge(text) != GF_DRAWING_NONE ? DRAWING : NO_FORMAT;
}

/* "Glider (3, 3)" may be a point, or the title of a table. Only what follows it can tell. */
static FormatIndex after_brackets(FormatIndex failed, const char *text, const char *name)
{
    return g_ascii_isalpha(*text) && strcspn(text, ")]}") < strcspn(text, "\n") ? TABLE : NO_FORMAT;
}

/* Where several look right, the earlier wins. What looks like none of them is taken for a table. */
static const Format FORMATS[FORMAT_COUNT] = {
    [MACROCELL] = {"Macrocell", "mc", is_macrocell, NULL, gf_macrocell_read},
    [MAP] = {"Moving AI map", "map", gf_obstacle_map_begins, NULL, gf_obstacle_map_read},
    [AGENT_LIST] = {"Moving AI agents", GF_AGENT_LIST_EXTENSIONS, gf_agent_list_begins, NULL,
                    gf_agent_list_read},
    [RLE] = {"RLE", "rle", is_rle, looks_like_rle, gf_rle_read, after_rle, .trusts_extension = TRUE},
    [DRAWING] = {"Drawing", "txt", NULL, looks_drawn, gf_drawing_read},
    [CELLS] = {"Plaintext", "cells", NULL, looks_like_cells, gf_cells_read, by_look_or_drawn,
               .trusts_extension = TRUE},
    [LIFE_105] = {"Life 1.05", "lif", is_life_105, looks_like_life_105, gf_life_105_read},
    [BRACKETS] = {"Brackets", "json geojson jsonl", NULL, looks_bracketed, gf_brackets_read, after_brackets,
                  .has_columns = TRUE},
    [LIFE_106] = {"Life 1.06", "life", is_life_106, looks_like_life_106, gf_life_106_read},
    [TABLE] = {"Table", "csv tsv", NULL, NULL, gf_point_csv_read, by_look_or_drawn, .trusts_extension = TRUE,
               .has_columns = TRUE},
};

char *gf_pattern_extensions(void)
{
    GString *all = g_string_new(NULL);
    for (FormatIndex i = 0; i < FORMAT_COUNT; i++)
        g_string_append_printf(all, "%s ", FORMATS[i].extensions);
    /* Markdown may hold any of them, and any may be packed. */
    return g_string_free(g_string_append(all, "md gz"), FALSE);
}

static FormatIndex format_by_look(const char *text, const char *name)
{
    FormatIndex i = 0;
    while (i < TABLE && !(FORMATS[i].looks_like && FORMATS[i].looks_like(text, name)))
        i++;
    return i;
}

/* By its signature, or else its extension, or else its look. */
static FormatIndex sniff(const char *text, const char *name, gboolean *is_signed)
{
    *is_signed = TRUE;
    for (FormatIndex i = 0; i < FORMAT_COUNT; i++)
        if (FORMATS[i].is_signed && FORMATS[i].is_signed(skip_spaces(text), name))
            return i;
    *is_signed = FALSE;
    for (FormatIndex i = 0; i < FORMAT_COUNT; i++)
        if (FORMATS[i].trusts_extension && gf_path_has_extension(name, FORMATS[i].extensions))
            return i;
    return format_by_look(text, name);
}

static GfPattern *read_with(const Format *format, const char *text, const GfReadOptions *options,
                            GError **error)
{
    if (options->columns && !format->has_columns) {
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
    g_debug("reading as: %s", format->name);
    gboolean is_read = format->read(copy, &collector, error);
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

GfPattern *gf_pattern_parse(const char *original, const char *name, GfReadOptions options, GError **error)
{
    g_autofree char *text = gf_text_simplify(original);
    name = name && *skip_spaces(text) ? name : "";
    gboolean is_signed = FALSE;
    FormatIndex first = sniff(text, name, &is_signed);
    /* A table of 0 and 1 can look like a drawing. */
    first = options.columns && first == DRAWING ? TABLE : first;
    const Format *format = &FORMATS[first];

    g_autoptr(GError) cause = NULL;
    GfPattern *pattern = read_with(format, text, &options, &cause);
    gboolean may_be_other = !pattern && !is_signed && cause->code != GF_ERROR_LIMIT && format->second_choice;
    FormatIndex second = may_be_other ? format->second_choice(first, text, name) : NO_FORMAT;
    if (second != NO_FORMAT && (!options.columns || FORMATS[second].has_columns)) {
        /* Any text can be tried as a table, so that one's error would say the least. */
        if (second != TABLE)
            g_clear_error(&cause);
        pattern = read_with(&FORMATS[second], text, &options, cause ? NULL : &cause);
    }
    if (!pattern)
        g_propagate_error(error, g_steal_pointer(&cause));
    return pattern;
}

static gboolean check_is_text(GBytes *bytes, GError **error)
{
    const GfSignature *signature = gf_signature_of(bytes);
    if (signature && signature->kind == GF_KIND_PICTURE)
        return gf_fail(error, GF_ERROR_INVALID,
                       _("this is a picture (%s), which only the window and “gridform-cli convert” read"),
                       signature->name);
    return !signature || gf_signature_refuse(signature, error);
}

GfPattern *gf_pattern_decode(GBytes *bytes, const char *path, GError **error)
{
    g_autoptr(GError) cause = NULL;
    g_autoptr(GBytes) unpacked = gf_gzip_unpack(bytes, &cause);
    if (!unpacked || !check_is_text(unpacked, &cause)) {
        gf_fail_in_file(error, (GfError)cause->code, path, cause->message);
        return NULL;
    }
    g_autofree char *name = gf_gzip_inner_name(path);
    g_autofree char *text = gf_text_decode(unpacked, GF_WORDS_ARE_SKIPPED, error);
    GfPattern *pattern = text ? gf_pattern_parse(text, name, (GfReadOptions){0}, error) : NULL;
    if (!pattern)
        gf_prefix_error_with_path(error, path);
    return pattern;
}

GfPattern *gf_pattern_load(const char *path, GError **error)
{
    g_autoptr(GBytes) bytes = gf_file_read(path, GF_MAX_FILE_SIZE, error);
    return bytes ? gf_pattern_decode(bytes, path, error) : NULL;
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
    g_autoptr(GfPattern) plain = gf_pattern_plain(pattern);
    g_autofree char *text =
        gf_path_has_extension(path, "rle") ? gf_rle_format(plain) : gf_point_csv_format(plain);
    return gf_file_replace(path, text, strlen(text), error);
}
