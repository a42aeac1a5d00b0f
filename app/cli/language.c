#include "app/cli/command.h"

#include "ui/model/installed.h"

#include <glib/gi18n.h>
#include <locale.h>

gboolean command_use_language(const char *language, GError **error)
{
    if (!language || g_str_equal(language, "en"))
        return TRUE;
    g_autofree char *translations = gf_installed_translations();
    g_setenv("LANGUAGE", language, TRUE);
    bindtextdomain(GETTEXT_PACKAGE, translations);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
    /* gettext heeds LANGUAGE in any locale but C, for which newer versions take C.UTF-8 too. */
    const char *const locales[] = {"", "C.UTF-8", "en_US.UTF-8"};
    for (gsize i = 0; i < G_N_ELEMENTS(locales); i++)
        if (*language && setlocale(LC_MESSAGES, locales[i]) && !g_str_equal(C_("language code", "en"), "en"))
            return TRUE;
    g_autofree char *shown = g_strescape(language, NULL);
    return gf_fail(error, GF_ERROR_INVALID,
                   "--language: there is no translation “%s”, or LANG names no installed locale; Gridform "
                   "speaks en, de and es",
                   shown);
}
