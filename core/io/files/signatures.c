#include "core/io/files/signatures.h"

#include <glib/gi18n-lib.h>

enum {
    HEAD_SIZE = 8192,
};

/* Regular expressions over bytes. The first that matches at the start counts. */
static const struct {
    const char *expression;
    GfSignature signature;
} SIGNATURES[] = {
    {"\\x89PNG", {"PNG", GF_KIND_PICTURE, "png"}},
    {"\\xff\\xd8\\xff", {"JPEG", GF_KIND_PICTURE, "jpeg"}},
    {"GIF8[79]a", {"GIF", GF_KIND_PICTURE, "gif"}},
    {"BM.{10}\\x00\\x00", {"BMP", GF_KIND_PICTURE, "bmp"}},
    {"P[1-6](\\s|#[^\\n]*+)++[1-9]\\d*+(\\s|#[^\\n]*+)++[1-9]\\d*+\\s", {"PNM", GF_KIND_PICTURE, "pnm"}},
    {"P7\\nWIDTH", {"PAM", GF_KIND_PICTURE, "pam"}},
    {"II[*+]\\x00|MM\\x00[*+]", {"TIFF", GF_KIND_PICTURE, "tiff"}},
    {"\\x00\\x00\\x01\\x00[^\\x00]\\x00", {"ICO", GF_KIND_PICTURE, "ico"}},
    {"/\\* XPM \\*/", {"XPM", GF_KIND_PICTURE, "xpm"}},
    {"#define \\S*_width ", {"XBM", GF_KIND_PICTURE, "xbm"}},
    {"RIFF.{4}WEBP", {"WebP", GF_KIND_PICTURE, "webp"}},
    {".{4}ftypavi", {"AVIF", GF_KIND_PICTURE, "avif"}},
    {".{4}ftyp(hei|mif)", {"HEIC", GF_KIND_PICTURE, "heif/avif"}},
    {"\\xff\\x0a|\\x00{3}\\x0cJXL ", {"JPEG XL", GF_KIND_PICTURE, "jxl"}},
    {"8BPS\\x00", {"Photoshop", GF_KIND_PICTURE, "psd"}},
    {"gimp xcf", {"GIMP", GF_KIND_PICTURE, "xcf"}},
    {"(?i)(\\xef\\xbb\\xbf)?\\s*<(!doctype html|html|table|meta)", {"HTML", GF_KIND_DATA}},
    {"(\\xef\\xbb\\xbf)?\\s*(<[?!].*)?<(svg:)?svg\\b", {"SVG", GF_KIND_PICTURE, "svg"}},
    {"(\\xef\\xbb\\xbf)?\\s*<(\\?xml|\\w+[^\\n]*>\\s*<)", {"XML", GF_KIND_DATA}},
    {"PK\\x03\\x04.*opendocument\\.spreadsheet", {"OpenDocument", GF_KIND_DATA}},
    {"PK\\x03\\x04.*(xl/|\\[Content_Types\\])", {"Microsoft Office (.xlsx, .xls)", GF_KIND_DATA}},
    {"PK(\\x03\\x04|\\x05\\x06)", {"ZIP", GF_KIND_ARCHIVE}},
    {"\\xd0\\xcf\\x11\\xe0", {"Microsoft Office (.xlsx, .xls)", GF_KIND_DATA}},
    {"BZh[1-9]1AY", {"bzip2", GF_KIND_ARCHIVE}},
    {"\\xfd7zXZ", {"xz", GF_KIND_ARCHIVE}},
    {"\\x28\\xb5\\x2f\\xfd", {"Zstandard", GF_KIND_ARCHIVE}},
    {"7z\\xbc\\xaf", {"7-Zip", GF_KIND_ARCHIVE}},
    {"Rar!\\x1a", {"RAR", GF_KIND_ARCHIVE}},
    {".{256}\\x00ustar", {"tar", GF_KIND_ARCHIVE}},
    {"\\x93NUMPY", {"NumPy", GF_KIND_DATA}},
    {"\\x80[\\x02-\\x05][\\x95\\]}]", {"Python pickle", GF_KIND_DATA}},
    {"MATLAB \\d\\.\\d MAT-file", {"MATLAB", GF_KIND_DATA}},
    {"\\x89HDF", {"HDF5", GF_KIND_DATA}},
    {"PAR1\\x15", {"Parquet", GF_KIND_DATA}},
    {"SQLite format 3\\x00", {"SQLite", GF_KIND_DATA}},
    {"%PDF-", {"PDF", GF_KIND_DOCUMENT}},
    {"%!PS", {"PostScript", GF_KIND_DOCUMENT}},
    {"\\{\\\\rtf", {"RTF", GF_KIND_DATA}},
    {"\\s*0\\s+SECTION\\s", {"DXF", GF_KIND_DOCUMENT}},
    {"#MCell", {"MCell", GF_KIND_LIFE}},
    {"x[spq]\\d+_[0-9a-z]+\\s*$", {"apgcode", GF_KIND_LIFE}},
};

static gpointer compile(gpointer unused)
{
    static GRegex *expressions[G_N_ELEMENTS(SIGNATURES)];
    for (gsize i = 0; i < G_N_ELEMENTS(SIGNATURES); i++)
        expressions[i] =
            g_regex_new(SIGNATURES[i].expression, G_REGEX_RAW | G_REGEX_DOTALL | G_REGEX_ANCHORED, 0, NULL);
    return expressions;
}

#define PAIR "(\\s|#[^\\n]*+)*+-?\\d{1,7}[ \\t,;]+-?\\d{1,7}[ \\t]*(\\r?\\n|$)"

/* "P1" may also be the title of a table with spaces between x and y. That goes on with a second pair, where a
 * picture has its greatest value, or else exactly as many bits as its size asks for. */
static gboolean is_titled_table(const char *data, gsize size)
{
    g_autofree char *text = g_strndup(data, size);
    if (!g_regex_match_simple("^P\\d[ \\t]*\\r?\\n" PAIR "(" PAIR "|\\s*$)", text, G_REGEX_RAW, 0))
        return FALSE;
    guint64 sides[2] = {0, 0};
    guint64 bits = 0;
    for (char *at = text + 2; *at; at += *at != '\0') {
        if (*at == '#')
            at += strcspn(at, "\n");
        else if (sides[1] == 0 && g_ascii_isdigit(*at))
            sides[sides[0] > 0] = g_ascii_strtoull(at, &at, 10);
        else if (*at == '0' || *at == '1')
            bits++;
        else if (!g_ascii_isspace(*at))
            return TRUE;
    }
    return bits != sides[0] * sides[1];
}

const GfSignature *gf_signature_of(GBytes *bytes)
{
    static GOnce once = G_ONCE_INIT;
    GRegex **expressions = g_once(&once, compile, NULL);
    gsize size = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    for (gsize i = 0; i < G_N_ELEMENTS(SIGNATURES) && size > 0; i++)
        if (g_regex_match_full(expressions[i], data, (gssize)MIN(size, HEAD_SIZE), 0, 0, NULL, NULL))
            return *data == 'P' && is_titled_table(data, size) ? NULL : &SIGNATURES[i].signature;
    return NULL;
}

gboolean gf_signature_refuse(const GfSignature *signature, GError **error)
{
    const char *const advice[] = {
        [GF_KIND_PICTURE] = _("save the picture as PNG"),
        [GF_KIND_ARCHIVE] = _("unpack it first"),
        [GF_KIND_DATA] = _("save the points as CSV"),
        [GF_KIND_DOCUMENT] = _("save the drawing as SVG or PNG"),
        [GF_KIND_LIFE] = _("save the pattern as RLE"),
    };
    /* Translators: the name of a format, and advice such as "unpack it first". */
    return gf_fail(error, GF_ERROR_INVALID, _("the format of this file, %s, is not supported; %s"),
                   signature->name, advice[signature->kind]);
}
