#include "core/io/files/atomic-file.h"

#include "core/base/platform.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gprintf.h>
#include <glib/gstdio.h>
#include <unistd.h>

enum {
    MOST_LINKS = 40,
};

#define DRAFT_PREFIX ".gridform-"

static gboolean fail(const GfAtomicFile *self, GError **error)
{
    return gf_fail_with_errno(error, self->path, self->failure_text ? self->failure_text : _("cannot save"));
}

static gboolean adopt(GfAtomicFile *self, int descriptor)
{
    self->file = descriptor >= 0 ? fdopen(descriptor, "wb") : NULL;
    if (descriptor >= 0 && !self->file)
        g_close(descriptor, NULL);
    return self->file != NULL;
}

/* The descriptor by which this process was handed the file, as after "> out.csv", or −1. Replacing that file
 * would lose whatever else is written there. */
static int find_open_stream(const char *path, const GStatBuf *status)
{
    const int descriptors[] = {gf_platform_descriptor_of_path(path), STDOUT_FILENO, STDERR_FILENO};
    for (gsize i = 0; i < G_N_ELEMENTS(descriptors); i++) {
        struct stat stream;
        if (descriptors[i] >= 0 && fstat(descriptors[i], &stream) == 0 && stream.st_dev == status->st_dev &&
            stream.st_ino == status->st_ino)
            return descriptors[i];
    }
    return -1;
}

/* Unlike realpath, this also follows a link to a file that is yet to be made. */
static char *follow_links(const char *path)
{
    char *end = g_strdup(path);
    char *target = NULL;
    for (int links = 0; links < MOST_LINKS && (target = g_file_read_link(end, NULL)); links++) {
        g_autofree char *folder = g_path_get_dirname(end);
        g_free(end);
        end = g_path_is_absolute(target) ? g_strdup(target) : g_build_filename(folder, target, NULL);
        g_free(target);
    }
    return end;
}

static int create_draft(GfAtomicFile *self)
{
    g_autofree char *folder = g_path_get_dirname(self->real_path);
    int descriptor = gf_platform_create_nameless_file(folder);
    if (descriptor >= 0)
        return descriptor;
    g_autofree char *temporary = g_build_filename(folder, DRAFT_PREFIX "XXXXXX", NULL);
    descriptor = g_mkstemp_full(temporary, O_RDWR | O_CLOEXEC, 0666);
    if (descriptor >= 0)
        self->temporary = g_steal_pointer(&temporary);
    return descriptor;
}

static gboolean open_in_place(GfAtomicFile *self)
{
    g_clear_pointer(&self->real_path, g_free);
    return adopt(self, g_open(self->path, O_WRONLY | O_TRUNC | O_CLOEXEC, 0));
}

/* g_file_set_contents would replace a link, reset the permissions, and need all the bytes at once. */
static gboolean open_output(GfAtomicFile *self)
{
    GStatBuf old;
    gboolean exists = g_stat(self->path, &old) == 0;
    if (!exists && errno != ENOENT)
        return FALSE;
    int stream = exists ? find_open_stream(self->path, &old) : -1;
    if (stream >= 0)
        return adopt(self, fcntl(stream, F_DUPFD_CLOEXEC, 0));
    if (exists && !S_ISREG(old.st_mode))
        return open_in_place(self);
    if (exists && g_access(self->path, W_OK) != 0)
        return FALSE;
    self->real_path = follow_links(self->path);
    int descriptor = create_draft(self);
    if (descriptor < 0)
        return exists && self->may_overwrite && (errno == EACCES || errno == EROFS) && open_in_place(self);
    self->replaces_a_file = exists;
    if (exists)
        (void)fchmod(descriptor, old.st_mode & 07777); /* some file systems have no permissions */
    return adopt(self, descriptor);
}

gboolean gf_atomic_file_begin(GfAtomicFile *self, const char *path, GError **error)
{
    self->path = g_strdup(path);
    return open_output(self) || fail(self, error);
}

gboolean gf_atomic_file_write(GfAtomicFile *self, const void *bytes, gsize size)
{
    if (self->first_errno == 0 && fwrite(bytes, 1, size, self->file) != size)
        self->first_errno = errno;
    return self->first_errno == 0;
}

gboolean gf_atomic_file_printf(GfAtomicFile *self, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    if (self->first_errno == 0 && g_vfprintf(self->file, format, arguments) < 0)
        self->first_errno = errno;
    va_end(arguments);
    return self->first_errno == 0;
}

/* Only a file that has a name can take the place of another. */
static gboolean finish_draft(GfAtomicFile *self)
{
    if (g_fsync(fileno(self->file)) != 0)
        return FALSE;
    if (self->temporary)
        return TRUE;
    g_autofree char *folder = g_path_get_dirname(self->real_path);
    g_autofree char *unique = g_uuid_string_random();
    g_autofree char *temporary = g_strconcat(folder, "/" DRAFT_PREFIX, unique, NULL);
    if (gf_platform_name_file(fileno(self->file), temporary))
        self->temporary = g_steal_pointer(&temporary);
    return self->temporary != NULL;
}

gboolean gf_atomic_file_commit(GfAtomicFile *self, GError **error)
{
    errno = self->first_errno;
    if (errno != 0 || fflush(self->file) != 0 || (self->real_path && !finish_draft(self)) ||
        fclose(g_steal_pointer(&self->file)) != 0 ||
        (self->real_path && g_rename(self->temporary, self->real_path) != 0))
        return fail(self, error);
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
