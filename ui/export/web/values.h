/* The texts, pictures and styles of a recorded run. Each is stored once, as JSON, and reels hold its number.
 */
#pragma once

#include <glib.h>

/* The number of JSON's null. */
#define GF_NO_VALUE 0

typedef struct GfValues GfValues;

GfValues *gf_values_new(void);
void gf_values_free(GfValues *values);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfValues, gf_values_free)
/* From now on, texts name this file without its folders, which are no business of a page's readers. */
void gf_values_hide_folders_of(GfValues *values, const char *path);

/* Each returns the value's number. */
guint gf_values_add(GfValues *values, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* GF_NO_VALUE for NULL. The second frees the text. */
guint gf_values_add_text(GfValues *values, const char *text);
guint gf_values_take_text(GfValues *values, char *text);

/* For a value that is costly to make: where its number is kept under this key. It is GF_NO_VALUE at first. */
guint *gf_values_memo(GfValues *values, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* As a JSON array. */
void gf_values_write(const GfValues *values, GString *json);

/* Before each item of an array or an object in the making. */
static inline GString *gf_json_next(GString *json)
{
    gboolean is_first = json->len == 0 || strchr("[{", json->str[json->len - 1]);
    return is_first ? json : g_string_append_c(json, ',');
}

static inline const char *gf_json_truth(gboolean is_true)
{
    return is_true ? "true" : "false";
}
