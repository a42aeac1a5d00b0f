#include "core/io/bracket-points.h"

#include "core/base/words.h"
#include "core/io/bracket-tree.h"
#include "core/io/column-names.h"
#include "core/io/drawing.h"
#include "core/io/number.h"

#include <glib/gi18n-lib.h>

enum {
    MOST_KEYS = 64,
};

/* The keys under which points are looked for, where there are several. */
static const char *const HOLDERS[] = {
    "points", "cells", "robots",   "coordinates", "coords",   "positions", "pattern", "data", "grid",
    "rows",   "nodes", "features", "geometry",    "position", "pos",       "point",   "at",   "location",
};

typedef struct {
    GfCollector *collector;
    gboolean counts_downward;
} Reading;

/* The values of a list by position, with their names. */
typedef struct {
    const GfValue *values[MOST_KEYS];
    const char *names[MOST_KEYS];
    guint count;
} Fields;

gboolean gf_brackets_begin(const char *text)
{
    /* A title, "points =" or "np.array" may come before the bracket. What follows it must be data, unlike in
     * "x (m)" or "[draft]". */
    g_autofree char *head = g_strndup(text, 1000);
    return g_regex_match_simple("^([^\\n,;[({]*?(=|<-|:|\\n)\\s*|return\\s+)?[\\w.]*[[({]\\s*"
                                "([][(){}\"'#%/]|--|$|[-+\\d.eE]+[,;\\s]|[\\w.]+\\s*[=:(])",
                                head, G_REGEX_RAW, 0);
}

static gboolean fail_at(const GfValue *value, Reading *reading, const char *cause, GError **error)
{
    reading->collector->place = value->place;
    return gf_fail(error, GF_ERROR_INVALID, "%s", cause);
}

static void list_fields(const GfValue *list, Fields *fields)
{
    fields->count = 0;
    for (const GfValue *value = list + 1; value < list + list->size && fields->count < MOST_KEYS;
         value += value->size) {
        fields->values[fields->count] = value;
        fields->names[fields->count++] = value->key ? value->key : "";
    }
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

/* NumPy prints 3 as np.int64(3). */
static const char *word_of(const GfValue *value)
{
    return value->size == 2 && !value[1].key ? value[1].text : value->text;
}

static gboolean add_point(const GfValue *x, const GfValue *y, Reading *reading, GError **error)
{
    gint64 at[2] = {0, 0};
    for (int axis = 0; axis < 2; axis++) {
        const GfValue *value = axis == 0 ? x : y;
        if (!word_of(value))
            return fail_at(value, reading, _("a point must be two numbers, written [x, y]"), error);
        reading->collector->place = value->place;
        if (!gf_read_whole_number(word_of(value), !value->is_quoted, &at[axis], error))
            return FALSE;
    }
    reading->collector->place = x->place;
    reading->collector->keeps_place = TRUE;
    return gf_collector_add(reading->collector, at[0], at[1], error);
}

static gboolean take_columns(GfColumns columns, const Fields *fields, const GfValue *list, Reading *reading,
                             GError **error)
{
    GfCollector *collector = reading->collector;
    collector->place = list->place;
    if (collector->points->len > 0 && columns.counts_downward != reading->counts_downward)
        return fail_at(list, reading, _("this point has other keys than those before it"), error);
    reading->counts_downward = columns.counts_downward;
    return gf_columns_check(columns, fields->names, collector->notes, error);
}

/* [1, 2], {"x": 1, "y": 2}, or either within an object such as a GeoJSON feature. */
static gboolean read_point(const GfValue *point, Reading *reading, GError **error)
{
    Fields fields;
    for (const GfValue *list = point; list && !list->text; list = find_holder(list)) {
        list_fields(list, &fields);
        GfColumns columns = gf_columns_find(fields.names, fields.count);
        if (columns.x < 0 && list->count == 2 && !*fields.names[0] && !*fields.names[1])
            columns = (GfColumns){0, 1, FALSE, -1};
        if (columns.x < 0 && list->count == 2 && g_str_equal(fields.names[0], "0") &&
            g_str_equal(fields.names[1], "1"))
            columns = (GfColumns){0, 1, FALSE, -1};
        if (columns.x >= 0)
            return take_columns(columns, &fields, list, reading, error) &&
                   add_point(fields.values[columns.x], fields.values[columns.y], reading, error);
    }
    return fail_at(point, reading, _("a point must be two numbers, written [x, y]"), error);
}

static gboolean read_two_lists(const GfValue *xs, const GfValue *ys, Reading *reading, GError **error)
{
    if (xs->text || ys->text)
        return add_point(xs, ys, reading, error);
    if (xs->count != ys->count)
        return fail_at(ys, reading, _("the lists of x and of y differ in length"), error);
    const GfValue *y = ys + 1;
    GF_FOR_EACH_VALUE(x, xs)
    {
        if (g_strcmp0(x->key, y->key) != 0)
            return fail_at(y, reading, _("this point has other keys than those before it"), error);
        if (!add_point(x, y, reading, error))
            return FALSE;
        y += y->size;
    }
    return TRUE;
}

/* Rows below a list of names. `rows` may begin with that list. */
static gboolean read_table(const GfValue *header, const GfValue *rows, Reading *reading, GError **error)
{
    Fields fields;
    list_fields(header, &fields);
    for (guint i = 0; i < fields.count; i++)
        fields.names[i] = fields.values[i]->text ? fields.values[i]->text : "";
    GfColumns columns = gf_columns_find(fields.names, fields.count);
    if (columns.x < 0 && header->count != 2)
        return fail_at(header, reading, _("none of these columns are named “x” and “y”"), error);
    if (columns.x < 0) {
        columns = (GfColumns){0, 1, FALSE, -1};
        gf_note(reading->collector->notes, _("The first list is read as x, and the second as y."));
    }
    if (!take_columns(columns, &fields, header, reading, error))
        return FALSE;
    GF_FOR_EACH_VALUE(row, rows)
    {
        if (row->text || row->count != header->count)
            return fail_at(row, reading, _("this row lacks its x or its y"), error);
        list_fields(row, &fields);
        if (row != header && !add_point(fields.values[columns.x], fields.values[columns.y], reading, error))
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
        collector->place = value->place;
        if (value->text && !gf_collector_add_bit(collector, value->text, cell % width, cell / width, error))
            return FALSE;
    }
    return TRUE;
}

/* ["##.", "#.#"] */
static gboolean read_drawing(const GfValue *list, Reading *reading, GError **error)
{
    g_autoptr(GString) rows = g_string_new(NULL);
    GF_FOR_EACH_VALUE(row, list)
    g_string_append_c(g_string_append(rows, row->text), '\n');
    if (gf_drawing_judge(rows->str) != GF_DRAWING_SURE)
        return fail_at(list + 1, reading, _("a point must be two numbers, written [x, y]"), error);
    gboolean is_read = gf_drawing_read(rows->str, reading->collector, error);
    reading->collector->place = list->place;
    return is_read;
}

static gboolean read_flat(const GfValue *list, Matrix matrix, Reading *reading, GError **error)
{
    if (list->count > 0 && list[1].is_quoted && !list[1].key &&
        (list->count != 2 || !gf_is_number(list[1].text, NULL)))
        return read_drawing(list, reading, error);
    if (list->count > 0 && (matrix.width != 2 || list[1].key))
        return read_point(list, reading, error);
    for (guint i = 1; i < list->size; i += 2)
        if (!add_point(list + i, list + i + 1, reading, error))
            return FALSE;
    return TRUE;
}

static gboolean read_list(const GfValue *list, Reading *reading, GError **error)
{
    Matrix matrix = measure_matrix(list);
    gboolean has_keys = list->size > 2 && list[2].key && !g_ascii_isdigit(*list[2].key);
    if (matrix.width > 2 && matrix.height > 1 && matrix.has_only_bits && !has_keys)
        return read_grid(list, matrix.width, reading->collector, error);
    if (is_flat(list))
        return matrix.width > 0 || list->count <= 2 || list[1].key
                   ? read_flat(list, matrix, reading, error)
                   : fail_at(list, reading, _("a point must be two numbers, written [x, y]"), error);
    if (matrix.width >= 2 && list[2].is_quoted && !list[2].key && !gf_is_number(list[2].text, NULL) &&
        !gf_is_number(list[3].text, NULL))
        return read_table(list + 1, list, reading, error);
    if (matrix.width > 3 && matrix.height == 2 && !has_keys) {
        gf_note(reading->collector->notes, _("The first list is read as x, and the second as y."));
        return read_two_lists(list + 1, list + 1 + list[1].size, reading, error);
    }
    if (list->count == 2 && word_of(list + 1) && !list[1].key)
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

static gboolean check_one_pattern(const GfValue *list, Reading *reading, GError **error)
{
    const GfValue *first = NULL;
    GF_FOR_EACH_VALUE(value, list)
    {
        if (!value->key || value->size < 3 || word_of(value + 1) || value[1].key)
            continue;
        if (first) {
            g_autofree char *one = gf_excerpt(first->key);
            g_autofree char *other = gf_excerpt(value->key);
            reading->collector->place = value->place;
            return gf_fail(error, GF_ERROR_INVALID,
                           _("both “%s” and “%s” could hold the points; name the wanted one “points”"), one,
                           other);
        }
        first = value;
    }
    return TRUE;
}

static gboolean read_root(const GfValue *list, Reading *reading, GError **error)
{
    Fields fields;
    for (;;) {
        list_fields(list, &fields);
        GfColumns columns = gf_columns_find(fields.names, fields.count);
        /* Beside a list of points, "x" and "rows" tell where it lies or how large it is. */
        if (columns.x >= 0 && !(fields.values[columns.x]->text && !is_flat(list)))
            return take_columns(columns, &fields, list, reading, error) &&
                   read_two_lists(fields.values[columns.x], fields.values[columns.y], reading, error);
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
    Reading reading = {collector};
    if (!gf_bracket_tree_parse(&tree, text, &collector->place, error) ||
        !read_root(&g_array_index(tree.values, GfValue, 0), &reading, error) ||
        !gf_collector_check_repeats(collector, error))
        return FALSE;
    if (reading.counts_downward)
        gf_collector_count_rows_downward(collector);
    return TRUE;
}
