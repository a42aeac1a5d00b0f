#include "core/io/patterns/bracket-fields.h"

#include "core/io/reading/number.h"

#include <glib/gi18n-lib.h>

gboolean gf_fields_fail_at(const GfValue *value, GfFieldReader *reading, const char *cause, GError **error)
{
    reading->collector->location = value->location;
    return gf_fail(error, GF_ERROR_INVALID, "%s", cause);
}

void gf_fields_list(const GfValue *list, GfFields *fields)
{
    fields->count = 0;
    for (const GfValue *value = list + 1; value < list + list->size && fields->count < GF_MOST_FIELDS;
         value += value->size) {
        fields->values[fields->count] = value;
        fields->names[fields->count++] = value->key ? value->key : "";
    }
}

const char *gf_value_word(const GfValue *value)
{
    return value->size == 2 && !value[1].key ? value[1].text : value->text;
}

static gboolean add_point(const GfValue *x, const GfValue *y, GfFieldReader *reading, GError **error)
{
    gint64 at[2] = {0, 0};
    for (int axis = 0; axis < 2; axis++) {
        const GfValue *value = axis == 0 ? x : y;
        if (!gf_value_word(value))
            return gf_fields_fail_at(value, reading, _("a point must be two numbers, written [x, y]"), error);
        reading->collector->location = value->location;
        if (!gf_read_whole_number(gf_value_word(value), !value->is_quoted, &at[axis], error))
            return FALSE;
    }
    reading->collector->location = x->location;
    reading->collector->keeps_place = TRUE;
    return gf_collector_add(reading->collector, at[0], at[1], error);
}

GfColumns gf_fields_find_columns(const GfFields *fields, const GfFieldReader *reading)
{
    const char *const *picks = reading->collector->options->columns;
    GfColumns columns = gf_columns_at(-1, -1);
    if (picks) {
        gf_columns_pick(picks, fields->names, fields->count, &columns, NULL);
        return columns;
    }
    columns = gf_columns_find(fields->names, fields->count);
    if (columns.x >= 0)
        columns.alive = gf_other_columns_find_alive(fields->names, fields->count, columns);
    return columns;
}

void gf_fields_list_texts(const GfFields *fields, const char **texts)
{
    for (guint i = 0; i < fields->count; i++)
        texts[i] = gf_value_word(fields->values[i]) ? gf_value_word(fields->values[i]) : "";
}

static void add_to_preview(const GfFields *fields, GfTablePreview *preview)
{
    const char *texts[GF_MOST_FIELDS];
    gf_fields_list_texts(fields, texts);
    if (!preview->names)
        gf_table_preview_begin(preview, fields->names, fields->count);
    gf_table_preview_add_row(preview, texts, fields->count);
}

static void survey_fields(const GfFields *fields, GfColumns columns, GfFieldReader *reading)
{
    const char *texts[GF_MOST_FIELDS];
    gf_fields_list_texts(fields, texts);
    if (reading->first.count == 0) {
        reading->first = *fields;
        reading->first_columns = columns;
    }
    add_to_preview(fields, &reading->collector->preview);
    if (columns.x >= 0)
        gf_other_columns_survey(reading->others, columns, texts, fields->count);
}

gboolean gf_fields_lack_a_point(const GfValue *point, const GfFields *fields, const char *cause,
                                GfFieldReader *reading, GError **error)
{
    const char *const *picks = reading->collector->options->columns;
    GfColumns unused;
    reading->collector->location = point->location;
    if (picks && !gf_columns_pick(picks, fields->names, fields->count, &unused, error))
        return FALSE;
    guint numbers = 0;
    for (guint i = 0; i < fields->count; i++)
        numbers += gf_value_word(fields->values[i]) && gf_is_number(gf_value_word(fields->values[i]), NULL);
    if (numbers < 2 || reading->first_columns.x >= 0)
        return gf_fields_fail_at(point, reading, cause, error);
    /* The survey goes on, to fill the preview. */
    if (reading->is_survey)
        survey_fields(fields, gf_columns_at(-1, -1), reading);
    reading->collector->preview.is_unsure = TRUE;
    return reading->is_survey || gf_fields_fail_at(point, reading, cause, error);
}

gboolean gf_fields_read(const GfValue *point, const GfFields *fields, GfColumns columns,
                        GfFieldReader *reading, GError **error)
{
    GfCollector *collector = reading->collector;
    if (reading->is_survey) {
        survey_fields(fields, columns, reading);
        return TRUE;
    }
    collector->location = point->location;
    collector->preview.is_unsure |= columns.rival >= 0;
    if (!gf_columns_check(columns, fields->names, collector->notes, error))
        return FALSE;
    columns = gf_other_columns_apply(reading->others, columns);
    if (columns.y < 0 || (collector->points->len > 0 && columns.counts_downward != reading->counts_downward))
        return gf_fields_fail_at(point, reading, _("this point has other keys than those before it"), error);
    reading->counts_downward = columns.counts_downward;
    gboolean has_robot = TRUE;
    const char *alive = columns.alive >= 0 ? gf_value_word(fields->values[columns.alive]) : NULL;
    if (reading->others->filters &&
        !gf_other_columns_has_robot(reading->others, alive ? alive : "", &has_robot, error))
        return FALSE;
    return !has_robot || add_point(fields->values[columns.x], fields->values[columns.y], reading, error);
}

void gf_fields_end_survey(GfFieldReader *reading)
{
    GfCollector *collector = reading->collector;
    g_array_set_size(collector->points, 0);
    g_array_set_size(collector->places, 0);
    collector->preview.is_unsure |= gf_other_columns_judge(reading->others, reading->first_columns,
                                                           reading->first.names, collector->notes);
    gf_table_preview_set_columns(&collector->preview,
                                 gf_other_columns_apply(reading->others, reading->first_columns));
    reading->is_survey = FALSE;
}
