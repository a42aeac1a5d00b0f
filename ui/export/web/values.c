#include "ui/export/web/values.h"

#include "core/base/words.h"

struct GfValues {
    GPtrArray *list;
    GHashTable *numbers; /* by the strings of the list */
    GHashTable *memos;
    GPtrArray *hidden_paths;
};

GfValues *gf_values_new(void)
{
    GfValues *values = g_new(GfValues, 1);
    *values = (GfValues){g_ptr_array_new_with_free_func(g_free), g_hash_table_new(g_str_hash, g_str_equal),
                         g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free),
                         g_ptr_array_new_with_free_func(g_free)};
    gf_values_add(values, "null");
    return values;
}

void gf_values_free(GfValues *values)
{
    g_hash_table_unref(values->numbers);
    g_hash_table_unref(values->memos);
    g_ptr_array_unref(values->list);
    g_ptr_array_unref(values->hidden_paths);
    g_free(values);
}

void gf_values_hide_folders_of(GfValues *values, const char *path)
{
    if (path && strchr(path, '/'))
        g_ptr_array_add(values->hidden_paths, g_filename_display_name(path));
}

static guint take(GfValues *values, char *json)
{
    gpointer number = NULL;
    if (g_hash_table_lookup_extended(values->numbers, json, NULL, &number)) {
        g_free(json);
        return GPOINTER_TO_UINT(number);
    }
    g_hash_table_insert(values->numbers, json, GUINT_TO_POINTER(values->list->len));
    g_ptr_array_add(values->list, json);
    return values->list->len - 1;
}

guint gf_values_add(GfValues *values, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *json = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return take(values, json);
}

guint gf_values_add_text(GfValues *values, const char *text)
{
    if (!text)
        return GF_NO_VALUE;
    g_autoptr(GString) shown = g_string_new(text);
    for (guint i = 0; i < values->hidden_paths->len; i++)
        g_string_replace(shown, values->hidden_paths->pdata[i],
                         strrchr(values->hidden_paths->pdata[i], '/') + 1, 0);
    GString *json = g_string_new(NULL);
    gf_json_append_text(json, shown->str);
    return take(values, g_string_free(json, FALSE));
}

guint gf_values_take_text(GfValues *values, char *text)
{
    guint number = gf_values_add_text(values, text);
    g_free(text);
    return number;
}

guint *gf_values_memo(GfValues *values, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *key = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    guint *memo = g_hash_table_lookup(values->memos, key);
    if (!memo) {
        memo = g_new0(guint, 1);
        g_hash_table_insert(values->memos, g_steal_pointer(&key), memo);
    }
    return memo;
}

void gf_values_write(const GfValues *values, GString *json)
{
    g_string_append_c(json, '[');
    for (guint i = 0; i < values->list->len; i++)
        g_string_append(gf_json_next(json), values->list->pdata[i]);
    g_string_append_c(json, ']');
}
