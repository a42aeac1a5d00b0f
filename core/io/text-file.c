#include "core/io/text-file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <unistd.h>

gboolean gf_path_has_extension(const char *path, const char *extensions)
{
    const char *dot = strrchr(path, '.');
    g_autofree char *extension = g_ascii_strdown(dot ? dot + 1 : "", -1);
    g_auto(GStrv) known = g_strsplit(extensions, " ", -1);
    return g_strv_contains((const char *const *)known, extension);
}

gboolean gf_fail_in_file(GError **error, GfError code, const char *path, const char *cause)
{
    g_autofree char *shown = g_filename_display_name(path);
    return gf_fail(error, code, "%s: %s", shown, cause);
}

gboolean gf_fail_with_errno(GError **error, const char *path, const char *doing)
{
    g_autofree char *cause = g_strdup_printf("%s: %s", doing, g_strerror(errno));
    return gf_fail_in_file(error, GF_ERROR_FILE, path, cause);
}

void gf_prefix_error_with_path(GError **error, const char *path)
{
    g_autofree char *shown = g_filename_display_name(path);
    g_prefix_error(error, "%s:", shown);
}

static const char *detect_encoding(const char *bytes, gsize size, GfWords words)
{
    if (size >= 2 && (memcmp(bytes, "\xff\xfe", 2) == 0 || (bytes[0] != 0 && bytes[1] == 0)))
        return "UTF-16LE";
    if (size >= 2 && (memcmp(bytes, "\xfe\xff", 2) == 0 || (bytes[0] == 0 && bytes[1] != 0)))
        return "UTF-16BE";
    if (g_utf8_validate_len(bytes, size, NULL))
        return "UTF-8";
    /* Latin-1 has a letter for every byte, so it never fails. */
    return words == GF_WORDS_ARE_KEPT ? "WINDOWS-1252" : "ISO-8859-1";
}

/* Western text has its accents one or two at a time. Long runs are another script's code page, and a whole
 * UTF-8 letter is UTF-8 with a stray byte. Read as Windows-1252, either would garble a title for good. */
static gboolean check_western(const char *bytes, gsize size, GError **error)
{
    GfPlace place = {1, 1};
    for (gsize i = 0, run = 0; i < size; i++) {
        run = bytes[i] & 0x80 ? run + 1 : 0;
        if (run > 3 || (bytes[i] == '\xc3' && i + 1 < size && (bytes[i + 1] & 0xe0) == 0xa0))
            return gf_fail_at(
                error, GF_ERROR_INVALID, place,
                _("the encoding is ambiguous, as this is neither UTF-8 nor the Western code page; "
                  "save the file as UTF-8"));
        place = bytes[i] == '\n' ? (GfPlace){place.line + 1, 1} : (GfPlace){place.line, place.column + 1};
    }
    return TRUE;
}

static void normalise(char *text)
{
    static const char byte_order_mark[] = "\xef\xbb\xbf";
    char *to = text;
    for (const char *from = text + (g_str_has_prefix(text, byte_order_mark) ? 3 : 0); *from; from++) {
        if (*from != '\r')
            *to++ = *from;
        else if (from[1] != '\n')
            *to++ = '\n';
    }
    *to = '\0';
}

char *gf_text_decode(const char *bytes, gsize size, GfWords words, GError **error)
{
    const char *encoding = detect_encoding(bytes, size, words);
    if (g_str_equal(encoding, "WINDOWS-1252") && !check_western(bytes, size, error))
        return NULL;
    gsize consumed = 0;
    gsize length = 0;
    g_autofree char *text = g_convert(bytes, (gssize)size, "UTF-8", encoding, &consumed, &length, NULL);
    if (!text || consumed != size || strlen(text) != length) {
        gf_fail_at(error, GF_ERROR_INVALID, (GfPlace){1, 1},
                   _("this is not a text file in UTF-8, UTF-16 or Windows-1252"));
        return NULL;
    }
    normalise(text);
    return g_steal_pointer(&text);
}

/* Reads in pieces and stops just past the limit, as a pipe or a device has no size to ask for. */
static gboolean read_bounded(const char *path, GString *content, GError **error)
{
    FILE *file = g_fopen(path, "rb");
    if (!file)
        return gf_fail_with_errno(error, path, _("cannot open"));
    char piece[BUFSIZ];
    gsize got = 0;
    while (content->len <= GF_MAX_FILE_SIZE && (got = fread(piece, 1, sizeof piece, file)) > 0)
        g_string_append_len(content, piece, (gssize)got);
    gboolean whole = !ferror(file) || gf_fail_with_errno(error, path, _("cannot read"));
    (void)fclose(file);
    return whole;
}

GBytes *gf_file_read(const char *path, GError **error)
{
    g_autoptr(GString) content = g_string_new(NULL);
    if (!read_bounded(path, content, error))
        return NULL;
    if (content->len <= GF_MAX_FILE_SIZE)
        return g_string_free_to_bytes(g_steal_pointer(&content));
    gf_fail_in_file(error, GF_ERROR_LIMIT, path, _("the file is larger than the limit of 16 MiB"));
    return NULL;
}

char *gf_text_file_read(const char *path, GfWords words, GError **error)
{
    g_autoptr(GBytes) content = gf_file_read(path, error);
    if (!content)
        return NULL;
    char *text = gf_text_decode(g_bytes_get_data(content, NULL), g_bytes_get_size(content), words, error);
    if (!text)
        gf_prefix_error_with_path(error, path);
    return text;
}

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
