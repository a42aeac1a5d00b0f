#include "core/io/atomic-file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <unistd.h>

/* g_file_set_contents would replace a link, reset the permissions, and need all the bytes at once. */
static gboolean open_draft(GfAtomicFile *self)
{
    GStatBuf old;
    gboolean exists = g_stat(self->path, &old) == 0;
    if (exists && !S_ISREG(old.st_mode)) {
        /* A device or a pipe must be written to, not replaced. */
        self->file = g_fopen(self->path, "wb");
        return self->file != NULL;
    }
    self->real_path = exists ? realpath(self->path, NULL) : g_canonicalize_filename(self->path, NULL);
    if (!self->real_path || (exists && g_access(self->real_path, W_OK) != 0))
        return FALSE;
    g_autofree char *folder = g_path_get_dirname(self->real_path);
    g_autofree char *temporary = g_build_filename(folder, ".gridform-XXXXXX", NULL);
    int descriptor = g_mkstemp_full(temporary, O_WRONLY | O_CLOEXEC, 0666);
    if (descriptor < 0)
        return FALSE;
    self->temporary = g_steal_pointer(&temporary);
    if (exists)
        (void)fchmod(descriptor, old.st_mode & 07777); /* some file systems have no permissions */
    self->file = fdopen(descriptor, "wb");
    return self->file != NULL;
}

gboolean gf_atomic_file_begin(GfAtomicFile *self, const char *path, GError **error)
{
    *self = (GfAtomicFile){.path = g_strdup(path)};
    return open_draft(self) || gf_fail_with_errno(error, path, _("cannot save"));
}

gboolean gf_atomic_file_write(GfAtomicFile *self, const void *bytes, gsize size)
{
    if (self->first_errno == 0 && fwrite(bytes, 1, size, self->file) != size)
        self->first_errno = errno;
    return self->first_errno == 0;
}

gboolean gf_atomic_file_commit(GfAtomicFile *self, GError **error)
{
    errno = self->first_errno;
    if (errno != 0 || fflush(self->file) != 0 || (self->temporary && g_fsync(fileno(self->file)) != 0) ||
        fclose(g_steal_pointer(&self->file)) != 0 ||
        (self->temporary && g_rename(self->temporary, self->real_path) != 0))
        return gf_fail_with_errno(error, self->path, _("cannot save"));
    g_clear_pointer(&self->temporary, g_free);
    return TRUE;
}

void gf_atomic_file_clear(GfAtomicFile *self)
{
    if (self->file)
        (void)fclose(self->file);
    if (self->temporary)
        g_unlink(self->temporary);
    g_free(self->temporary);
    g_free(self->real_path);
    g_free(self->path);
}

gboolean gf_file_replace(const char *path, const char *bytes, gsize size, GError **error)
{
    g_auto(GfAtomicFile) self = {0};
    if (!gf_atomic_file_begin(&self, path, error))
        return FALSE;
    gf_atomic_file_write(&self, bytes, size);
    return gf_atomic_file_commit(&self, error);
}
