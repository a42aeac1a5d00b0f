#include "core/base/number-text.h"

#include <glib/gi18n-lib.h>
#include <langinfo.h>
#include <math.h>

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

char *gf_time_left_text_after(double fraction, double seconds)
{
    if (seconds < 1 || fraction < 0.001 || (seconds < 5 && fraction < 0.02))
        return g_strdup("");
    double left = seconds * (1 - fraction) / fraction;
    /* Coarse steps, as the estimate is no better and a number that keeps changing is hard to read. */
    if (left < 5)
        return g_strdup(_("a few seconds left"));
    if (left < 90)
        return g_strdup_printf(_("about %.0f seconds left"), 5 * ceil(left / 5));
    if (left < 90 * 60)
        return g_strdup_printf(_("about %.0f minutes left"), round(left / 60));
    return g_strdup_printf(_("about %.0f hours left"), round(left / 3600));
}

char *gf_time_left_text(double fraction, gint64 began)
{
    return gf_time_left_text_after(fraction, (double)(g_get_monotonic_time() - began) / G_USEC_PER_SEC);
}
