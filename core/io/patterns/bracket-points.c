
#include "core/base/words.h"
#include "core/io/patterns/bracket-fields.h"
#include "core/io/patterns/readers.h"
#include "core/io/reading/number.h"

#include <glib/gi18n-lib.h>

/* The keys under which points are looked for, where there are several. */
static const char *const HOLDERS[] = {
    "points", "cells", "robots",   "coordinates", "coords",   "positions", "pattern", "data", "grid",
    "rows",   "nodes", "features", "geometry",    "position", "pos",       "point",   "at",   "location",
};

gboolean gf_brackets_begin(const char *text)
{
    /* A title, "points =" or "np.array" may come before the bracket. What follows it must be data, unlike in
     * "x (m)" or "[draft]". */
    g_autofree char *head = g_strndup(text, 1000);
    return g_regex_match_simple("^([^\\n,;[({]*?(=|<-|:|\\n)\\s*|return\\s+)?[\\w.]*[[({]\\s*"
                                "([][(){}\"'#%/]|--|$|[-+\\d.eE]+[,;\\s]|[\\w.]+\\s*[=:(])",
                                head, G_REGEX_RAW, 0);
}

static const GfValue *find_key(const GfValue *list, const char *key)
{
    GF_FOR_EACH_VALUE(value, list)
    if (value->key && g_ascii_strcasecmp(value->key, key) == 0)
        return value;
    return NULL;
}

/* The list within that has one of the usual keys, if there is just one such. */
static const GfValue *find_holder(const GfValue *list)
{
    const GfValue *holder = NULL;
    GF_FOR_EACH_VALUE(value, list)
    for (gsize i = 0; i < G_N_ELEMENTS(HOLDERS) && value->key && !value->text; i++)
        if (g_ascii_strcasecmp(value->key, HOLDERS[i]) == 0) {
            if (holder)
                return NULL;
            holder = value;
        }
    return holder;
}

static gboolean is_flat(const GfValue *list)
{
    GF_FOR_EACH_VALUE(value, list)
    if (!value->text)
        return FALSE;
    return TRUE;
}

static gboolean is_pair(const GfFields *fields)
{
    return fields->count == 2 && ((!*fields->names[0] && !*fields->names[1]) ||
                                  (g_str_equal(fields->names[0], "0") && g_str_equal(fields->names[1], "1")));
}

/* [1, 2], {"x": 1, "y": 2}, or either within an object such as a GeoJSON feature. */
static gboolean read_point(const GfValue *point, GfFieldReader *reading, GError **error)
{
    GfFields fields = {0};
    const GfValue *outer_alive = NULL;
    for (const GfValue *list = point; list && !list->text; list = find_holder(list)) {
        gf_fields_list(list, &fields);
        gboolean is_unnamed_pair = is_pair(&fields) && !reading->collector->options->columns;
        if (outer_alive && fields.count < GF_MOST_FIELDS) {
            fields.values[fields.count] = outer_alive;
            fields.names[fields.count++] = outer_alive->key;
        }
        GfColumns columns = is_unnamed_pair ? gf_columns_at(0, 1) : gf_fields_find_columns(&fields, reading);
        columns.alive = is_unnamed_pair && outer_alive ? 2 : columns.alive;
        if (columns.x >= 0)
            return gf_fields_read(list, &fields, columns, reading, error);
        int alive = gf_other_columns_find_alive(fields.names, fields.count, columns);
        outer_alive = alive >= 0 && fields.values[alive]->text && fields.values[alive]->key
                          ? fields.values[alive]
                          : NULL;
    }
    return gf_fields_lack_a_point(point, &fields, _("a point must be two numbers, written [x, y]"), reading,
                                  error);
}

/* A list for each column, as in {"x": [0, 1], "y": [0, 2]}. */
static gboolean read_lists(const GfValue *list, GfFields *fields, GfColumns columns, GfFieldReader *reading,
                           GError **error)
{
    const GfValue *xs = fields->values[columns.x];
    const GfValue *ys = fields->values[columns.y];
    if (xs->text || ys->text)
        return gf_fields_read(list, fields, columns, reading, error);
    if (xs->count != ys->count)
        return gf_fields_fail_at(ys, reading, _("the lists of x and of y differ in length"), error);
    gboolean is_column[GF_MOST_FIELDS];
    for (guint i = 0; i < fields->count; i++) {
        is_column[i] = !fields->values[i]->text && fields->values[i]->count == xs->count;
        fields->values[i] += is_column[i];
    }
    for (guint row = 0; row < xs->count; row++) {
        if (g_strcmp0(fields->values[columns.x]->key, fields->values[columns.y]->key) != 0)
            return gf_fields_fail_at(fields->values[columns.y], reading,
                                     _("this point has other keys than those before it"), error);
        if (!gf_fields_read(list, fields, columns, reading, error))
            return FALSE;
        for (guint i = 0; i < fields->count; i++)
            fields->values[i] += is_column[i] ? fields->values[i]->size : 0;
    }
    return TRUE;
}

/* Rows below a list of names. `rows` may begin with that list. */
static gboolean read_table(const GfValue *header, const GfValue *rows, GfFieldReader *reading, GError **error)
{
    GfFields names;
    gf_fields_list(header, &names);
    gf_fields_list_texts(&names, names.names);
    GfColumns columns = gf_fields_find_columns(&names, reading);
    if (columns.x < 0 && header->count == 2 && !reading->collector->options->columns) {
        columns = gf_columns_at(0, 1);
        gf_note(reading->collector->notes, _("The first list is read as x, and the second as y."));
    }
    GF_FOR_EACH_VALUE(row, rows)
    {
        if (row->text || row->count != header->count)
            return gf_fields_fail_at(row, reading, _("this row lacks its x or its y"), error);
        GfFields fields;
        gf_fields_list(row, &fields);
        memcpy(fields.names, names.names, names.count * sizeof *names.names);
        if (row != header &&
            !(columns.x < 0
                  ? gf_fields_lack_a_point(header, &fields, _("none of these columns are named “x” and “y”"),
                                           reading, error)
                  : gf_fields_read(row, &fields, columns, reading, error)))
            return FALSE;
    }
    return TRUE;
}

/* A matrix, as a list of lists or in MATLAB's rows. `width` is 0 unless all rows are as long. */
typedef struct {
    guint width, height;
    gboolean has_only_bits;
} Matrix;

static Matrix measure_matrix(const GfValue *list)
{
    Matrix matrix = {0, 0, TRUE};
    gboolean has_no_lists = is_flat(list);
    guint length = 0;
    for (const GfValue *value = list + 1; value < list + list->size; value++) {
        gboolean begins_row = has_no_lists ? value == list + 1 || value->begins_row : !value->text;
        if (begins_row && matrix.height++ == 1)
            matrix.width = length;
        if ((begins_row && matrix.height > 2 && length != matrix.width) ||
            (!value->text && !is_flat(value)) || matrix.height == 0)
            return (Matrix){0};
        length = (begins_row ? 0 : length) + (value->text != NULL);
        matrix.has_only_bits = matrix.has_only_bits && (!value->text || gf_read_bit(value->text) >= 0);
    }
    if (matrix.height == 1)
        matrix.width = length;
    return length == matrix.width && (has_no_lists || matrix.height == list->count) ? matrix : (Matrix){0};
}

static gboolean read_grid(const GfValue *list, guint width, GfCollector *collector, GError **error)
{
    guint cell = 0;
    for (const GfValue *value = list + 1; value < list + list->size; cell += value++->text != NULL) {
        collector->location = value->location;
        if (value->text && !gf_collector_add_bit(collector, value->text, cell % width, cell / width, error))
            return FALSE;
    }
    return TRUE;
}

/* ["##.", "#.#"] */
static gboolean read_drawing(const GfValue *list, GfFieldReader *reading, GError **error)
{
    g_autoptr(GString) rows = g_string_new(NULL);
    GF_FOR_EACH_VALUE(row, list)
    g_string_append_c(g_string_append(rows, row->text), '\n');
    if (gf_drawing_judge(rows->str) != GF_DRAWING_SURE)
        return gf_fields_fail_at(list + 1, reading, _("a point must be two numbers, written [x, y]"), error);
    gboolean is_read = gf_drawing_read(rows->str, reading->collector, error);
    reading->collector->location = list->location;
    return is_read;
}

static gboolean read_flat(const GfValue *list, Matrix matrix, GfFieldReader *reading, GError **error)
{
    if (list->count > 0 && list[1].is_quoted && !list[1].key &&
        (list->count != 2 || !gf_is_number(list[1].text, NULL)))
        return read_drawing(list, reading, error);
    if (list->count > 0 && (matrix.width != 2 || list[1].key))
        return read_point(list, reading, error);
    GfColumns columns = gf_columns_at(0, 1);
    const char *const *picks = reading->collector->options->columns;
    for (guint i = 1; i < list->size; i += 2) {
        GfFields fields = {{list + i, list + i + 1}, {"", ""}, 2};
        reading->collector->location = list[i].location;
        if ((picks && !gf_columns_pick(picks, fields.names, 2, &columns, error)) ||
            !gf_fields_read(list + i, &fields, columns, reading, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean read_list(const GfValue *list, GfFieldReader *reading, GError **error)
{
    Matrix matrix = measure_matrix(list);
    gboolean has_keys = list->size > 2 && list[2].key && !g_ascii_isdigit(*list[2].key);
    gboolean is_picked = reading->collector->options->columns != NULL;
    if (matrix.width > 2 && matrix.height > 1 && matrix.has_only_bits && !has_keys && !is_picked)
        return read_grid(list, matrix.width, reading->collector, error);
    if (is_flat(list))
        return matrix.width > 0 || list->count <= 2 || list[1].key
                   ? read_flat(list, matrix, reading, error)
                   : gf_fields_fail_at(list, reading, _("a point must be two numbers, written [x, y]"),
                                       error);
    if (matrix.width >= 2 && list[2].is_quoted && !list[2].key && !gf_is_number(list[2].text, NULL) &&
        !gf_is_number(list[3].text, NULL))
        return read_table(list + 1, list, reading, error);
    if (matrix.width > 3 && matrix.height == 2 && !has_keys && !is_picked) {
        GfFields fields;
        gf_fields_list(list, &fields);
        gf_note(reading->collector->notes, _("The first list is read as x, and the second as y."));
        return read_lists(list, &fields, gf_columns_at(0, 1), reading, error);
    }
    if (list->count == 2 && gf_value_word(list + 1) && !list[1].key)
        return read_point(list, reading, error);
    GF_FOR_EACH_VALUE(point, list)
    if (!read_point(point, reading, error))
        return FALSE;
    return TRUE;
}

/* The list within, if this one only wraps it. */
static const GfValue *unwrap(const GfValue *list, GString *notes)
{
    const GfValue *inner = NULL;
    guint lists = 0;
    GF_FOR_EACH_VALUE(value, list)
    {
        if (value->text && !value->key)
            return NULL;
        inner = value->text ? inner : value;
        lists += !value->text;
    }
    if (lists <= 1)
        return inner;
    inner = find_holder(list);
    if (inner) {
        g_autofree char *key = gf_excerpt(inner->key);
        gf_note(notes, _("Only “%s” is read."), key);
    }
    return inner;
}

static gboolean check_one_pattern(const GfValue *list, GfFieldReader *reading, GError **error)
{
    const GfValue *first = NULL;
    GF_FOR_EACH_VALUE(value, list)
    {
        if (!value->key || value->size < 3 || gf_value_word(value + 1) || value[1].key)
            continue;
        if (first) {
            g_autofree char *one = gf_excerpt(first->key);
            g_autofree char *other = gf_excerpt(value->key);
            reading->collector->location = value->location;
            return gf_fail(error, GF_ERROR_INVALID,
                           _("both “%s” and “%s” could hold the points; name the wanted one “points”"), one,
                           other);
        }
        first = value;
    }
    return TRUE;
}

static gboolean read_root(const GfValue *list, GfFieldReader *reading, GError **error)
{
    GfFields fields;
    for (;;) {
        gf_fields_list(list, &fields);
        GfColumns columns = gf_fields_find_columns(&fields, reading);
        /* The user's numbers count the values of a point, unless this list has named lists of single values.
         */
        if (reading->collector->options->columns && columns.x >= 0 &&
            !(*fields.names[columns.x] && is_flat(fields.values[columns.x]) &&
              fields.values[columns.x]->count == fields.values[columns.y]->count &&
              is_flat(fields.values[columns.y])))
            columns.x = -1;
        /* Beside a list of points, "x" and "rows" tell where it lies or how large it is. */
        if (columns.x >= 0 && !(fields.values[columns.x]->text && !is_flat(list)))
            return read_lists(list, &fields, columns, reading, error);
        const GfValue *header = find_key(list, "columns");
        const GfValue *rows = find_key(list, "data");
        if (header && rows && !header->text && !rows->text)
            return read_table(header, rows, reading, error);
        const GfValue *inner = unwrap(list, reading->collector->notes);
        if (!inner)
            return check_one_pattern(list, reading, error) && read_list(list, reading, error);
        list = inner;
    }
}

gboolean gf_brackets_read(char *text, GfCollector *collector, GError **error)
{
    g_auto(GfBracketTree) tree = {0};
    if (!gf_bracket_tree_parse(&tree, text, &collector->location, error))
        return FALSE;
    const GfValue *root = &g_array_index(tree.values, GfValue, 0);
    g_auto(GfOtherColumns) others;
    gf_other_columns_init(&others, collector->options->columns != NULL);
    GfFieldReader reading = {collector, &others, .is_survey = TRUE, .first_columns = gf_columns_at(-1, -1)};
    /* The second pass meets any error again. */
    read_root(root, &reading, NULL);
    gf_fields_end_survey(&reading);
    if (!read_root(root, &reading, error) || !gf_collector_check_repeats(collector, error))
        return FALSE;
    if (reading.counts_downward)
        gf_collector_count_rows_downward(collector);
    return TRUE;
}
