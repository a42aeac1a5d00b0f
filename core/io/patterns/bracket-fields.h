/* One point among values in brackets, as a row of named fields, which is read like a row of a table. */
#pragma once

#include "core/io/reading/bracket-tree.h"
#include "core/io/reading/collector.h"
#include "core/io/reading/other-columns.h"

#define GF_MOST_FIELDS 64

/* The values of a list by position, with their names. */
typedef struct {
    const GfValue *values[GF_MOST_FIELDS];
    const char *names[GF_MOST_FIELDS];
    guint count;
} GfFields;

/* The values are gone through twice: first to survey what stands beside x and y, and then to collect the
 * points. */
typedef struct {
    GfCollector *collector;
    GfOtherColumns *others;
    gboolean is_survey;
    GfFields first; /* the first point with names */
    GfColumns first_columns;
    gboolean counts_downward;
} GfFieldReader;

gboolean gf_fields_fail_at(const GfValue *value, GfFieldReader *reading, const char *cause, GError **error);
void gf_fields_list(const GfValue *list, GfFields *fields);
/* NumPy prints 3 as np.int64(3). */
const char *gf_value_word(const GfValue *value);
/* The user's columns, or those that the names tell. x is −1 if there are none. */
GfColumns gf_fields_find_columns(const GfFields *fields, const GfFieldReader *reading);
void gf_fields_list_texts(const GfFields *fields, const char **texts);
/* For values of which no two are known to be x and y. */
gboolean gf_fields_lack_a_point(const GfValue *point, const GfFields *fields, const char *cause,
                                GfFieldReader *reading, GError **error);
/* One point, whose fields have these columns. */
gboolean gf_fields_read(const GfValue *point, const GfFields *fields, GfColumns columns,
                        GfFieldReader *reading, GError **error);
/* Between the two passes. */
void gf_fields_end_survey(GfFieldReader *reading);
