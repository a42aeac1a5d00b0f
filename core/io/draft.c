#include "core/io/draft.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <unistd.h>

/* g_file_set_contents would replace a link, reset the permissions, and need all the bytes at once. */
static gboolean open_draft(GfDraft *draft)
{
    GStatBuf old;
    gboolean exists = g_stat(draft->path, &old) == 0;
    if (exists && !S_ISREG(old.st_mode)) {
        /* A device or a pipe must be written to, not replaced. */
        draft->file = g_fopen(draft->path, "wb");
        return draft->file != NULL;
    }
    draft->real_path = exists ? realpath(draft->path, NULL) : g_canonicalize_filename(draft->path, NULL);
    if (!draft->real_path || (exists && g_access(draft->real_path, W_OK) != 0))
        return FALSE;
    g_autofree char *folder = g_path_get_dirname(draft->real_path);
    g_autofree char *temporary = g_build_filename(folder, ".gridform-XXXXXX", NULL);
    int descriptor = g_mkstemp_full(temporary, O_WRONLY | O_CLOEXEC, 0666);
    if (descriptor < 0)
        return FALSE;
    draft->temporary = g_steal_pointer(&temporary);
    if (exists)
        (void)fchmod(descriptor, old.st_mode & 07777); /* some file systems have no permissions */
    draft->file = fdopen(descriptor, "wb");
    return draft->file != NULL;
}

gboolean gf_draft_begin(GfDraft *draft, const char *path, GError **error)
{
    *draft = (GfDraft){.path = g_strdup(path)};
    return open_draft(draft) || gf_fail_with_errno(error, path, _("cannot save"));
}

gboolean gf_draft_write(GfDraft *draft, const void *bytes, gsize size)
{
    if (draft->first_errno == 0 && fwrite(bytes, 1, size, draft->file) != size)
        draft->first_errno = errno;
    return draft->first_errno == 0;
}

gboolean gf_draft_commit(GfDraft *draft, GError **error)
{
    errno = draft->first_errno;
    if (errno != 0 || fflush(draft->file) != 0 || (draft->temporary && g_fsync(fileno(draft->file)) != 0) ||
        fclose(g_steal_pointer(&draft->file)) != 0 ||
        (draft->temporary && g_rename(draft->temporary, draft->real_path) != 0))
        return gf_fail_with_errno(error, draft->path, _("cannot save"));
    g_clear_pointer(&draft->temporary, g_free);
    return TRUE;
}

void gf_draft_clear(GfDraft *draft)
{
    if (draft->file)
        (void)fclose(draft->file);
    if (draft->temporary)
        g_unlink(draft->temporary);
    g_free(draft->temporary);
    g_free(draft->real_path);
    g_free(draft->path);
}

gboolean gf_file_replace(const char *path, const char *bytes, gsize size, GError **error)
{
    g_auto(GfDraft) draft = {0};
    if (!gf_draft_begin(&draft, path, error))
        return FALSE;
    gf_draft_write(&draft, bytes, size);
    return gf_draft_commit(&draft, error);
}
