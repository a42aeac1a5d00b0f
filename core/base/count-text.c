#include "core/base/count-text.h"

#include <glib/gi18n-lib.h>
#include <langinfo.h>

GfCountText gf_count_text(guint64 count)
{
    GfCountText result = {0};
    if (*nl_langinfo(THOUSEP)) {
        g_snprintf(result.text, sizeof result.text, "%'" G_GUINT64_FORMAT, count);
        return result;
    }
    char digits[24];
    int length = g_snprintf(digits, sizeof digits, "%" G_GUINT64_FORMAT, count);
    for (int i = 0; i < length; i++) {
        if (i > 0 && (length - i) % 3 == 0)
            g_strlcat(result.text, C_("thousands separator", ","), sizeof result.text);
        g_strlcat(result.text, (char[]){digits[i], '\0'}, sizeof result.text);
    }
    return result;
}
