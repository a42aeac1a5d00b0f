#include "core/base/error.h"

G_DEFINE_QUARK(gf_error, gf_error)

gboolean gf_fail_at(GError **error, GfError code, GfPlace place, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_set_error(error, GF_ERROR, (int)code, "%u:%u: %s", place.line, place.column, cause);
    return FALSE;
}
