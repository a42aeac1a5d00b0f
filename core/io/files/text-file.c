#include "core/io/files/text-file.h"

#include <glib/gi18n-lib.h>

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
    GfLocation location = {1, 1};
    for (gsize i = 0, run = 0; i < size; i++) {
        run = bytes[i] & 0x80 ? run + 1 : 0;
        if (run > 3 || (bytes[i] == '\xc3' && i + 1 < size && (bytes[i + 1] & 0xe0) == 0xa0))
            return gf_fail_at(
                error, GF_ERROR_INVALID, location,
                _("the encoding is ambiguous, as this is neither UTF-8 nor the Western code page; "
                  "save the file as UTF-8"));
        location = bytes[i] == '\n' ? (GfLocation){location.line + 1, 1}
                                    : (GfLocation){location.line, location.column + 1};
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

char *gf_text_decode(GBytes *content, GfWords words, GError **error)
{
    gsize size = g_bytes_get_size(content);
    const char *bytes = size > 0 ? g_bytes_get_data(content, NULL) : "";
    const char *encoding = detect_encoding(bytes, size, words);
    if (g_str_equal(encoding, "WINDOWS-1252") && !check_western(bytes, size, error))
        return NULL;
    gsize consumed = 0;
    gsize length = 0;
    g_autofree char *text = g_convert(bytes, (gssize)size, "UTF-8", encoding, &consumed, &length, NULL);
    if (!text || consumed != size || strlen(text) != length) {
        gf_fail_at(error, GF_ERROR_INVALID, (GfLocation){1, 1},
                   _("this is not a text file in UTF-8, UTF-16 or Windows-1252"));
        return NULL;
    }
    normalise(text);
    return g_steal_pointer(&text);
}

char *gf_text_file_read(const char *path, gsize most, GfWords words, GError **error)
{
    g_autoptr(GBytes) content = gf_file_read(path, most, error);
    if (!content)
        return NULL;
    char *text = gf_text_decode(content, words, error);
    if (!text)
        gf_prefix_error_with_path(error, path);
    return text;
}

static gboolean is_invisible(gunichar letter)
{
    /* Variation selectors follow emoji, and DOS ended its files with Ctrl+Z. */
    return letter == 0xfe0e || letter == 0xfe0f || letter == 0x1a ||
           g_unichar_type(letter) == G_UNICODE_FORMAT;
}

char *gf_text_simplify(const char *text)
{
    GString *simple = g_string_sized_new(strlen(text));
    for (const char *at = text; *at; at = g_utf8_next_char(at)) {
        if (*at == '`' && (at == text || at[-1] == '\n') && g_str_has_prefix(at, "```") &&
            strchr("\n", at[3 + strspn(at + 3, G_CSET_a_2_z)])) {
            at += strcspn(at, "\n") - 1;
            continue;
        }
        gunichar letter = g_utf8_get_char(at);
        if (letter < 0x80 && letter != 0x1a)
            g_string_append_c(simple, *at);
        else if (g_unichar_type(letter) == G_UNICODE_SPACE_SEPARATOR || letter == 0x2800)
            g_string_append_c(simple, ' ');
        else if (letter == 0x2502) /* the bar of boxed tables */
            g_string_append_c(simple, '|');
        else if (letter >= 0x2500 && letter <= 0x256c)
            g_string_append_c(simple, '-');
        else if (!is_invisible(letter))
            g_string_append_unichar(simple, letter);
    }
    return g_string_free(simple, FALSE);
}
