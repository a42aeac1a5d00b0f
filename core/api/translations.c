/* A program that links the shared library cannot know where its messages are, so it tells gettext itself. */
#include <glib/gi18n-lib.h>

__attribute__((constructor)) static void bind_messages(void)
{
    g_autofree char *folder = g_canonicalize_filename(GF_LOCALEDIR, GF_PREFIX);
    bindtextdomain(GETTEXT_PACKAGE, folder);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
}
