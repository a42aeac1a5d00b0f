#include "ui/render/paint/tex-text.h"

const char GF_TEX_SETUP[] =
    "\\catcode33=12 \\catcode58=12 \\catcode59=12 \\catcode60=12 \\catcode62=12 \\catcode63=12\\relax\n"
    "\\def\\gridformtext#1#2{#2}%\n"
    "\\ifdefined\\pdfoutput\\ifdefined\\pdfliteral\\ifnum\\pdfoutput>0\n"
    "\\def\\gridformtext#1#2{\\pdfliteral page{/Span<</ActualText<FEFF#1>>>BDC}#2\\pdfliteral "
    "page{EMC}}\\fi\\fi\\fi\n";

/* Each letter is followed by its command, up to a space. */
static const char TEXT_SIGNS[] =
    "ß\\ss æ\\ae Æ\\AE œ\\oe Œ\\OE ø\\o Ø\\O ł\\l Ł\\L ı\\i ¿\\textquestiondown ¡\\textexclamdown "
    "–\\textendash —\\textemdash ‘\\textquoteleft ’\\textquoteright “\\textquotedblleft ”\\textquotedblright "
    "„,\\kern-.1em, ‚, …\\dots ‐- ‑- \u00a0\\nobreakspace \u202f\\thinspace \u2009\\thinspace "
    "\u2007\\enspace ";
static const char MATH_SIGNS[] =
    "≤\\leq ≥\\geq ≠\\neq ≈\\approx ≡\\equiv ±\\pm −- ×\\times ÷\\div ·\\cdot •\\bullet ∞\\infty √\\surd "
    "→\\rightarrow ←\\leftarrow ↑\\uparrow ↓\\downarrow ↔\\leftrightarrow ⇒\\Rightarrow ∈\\in ⊂\\subset "
    "⊆\\subseteq ∪\\cup ∩\\cap ∧\\wedge ∨\\vee ¬\\neg ∀\\forall ∃\\exists ∅\\emptyset ⌈\\lceil ⌉\\rceil "
    "⌊\\lfloor ⌋\\rfloor ′{}\\sp\\prime ″{}\\sp{\\prime\\prime} °{}\\sp\\circ ¹{}\\sp1 ²{}\\sp2 ³{}\\sp3 "
    "₀{}\\sb0 ₁{}\\sb1 ₂{}\\sb2 ₃{}\\sb3 α\\alpha β\\beta γ\\gamma δ\\delta ε\\varepsilon θ\\theta λ\\lambda "
    "μ\\mu µ\\mu π\\pi ρ\\rho σ\\sigma τ\\tau φ\\varphi ω\\omega Δ\\Delta Θ\\Theta Σ\\Sigma Ω\\Omega ";
static const char ACCENTS[] =
    "\u0300\\` \u0301\\' \u0302\\^ \u0303\\~ \u0304\\= \u0306\\u \u0307\\. \u0308\\\" "
    "\u030a\\r \u030b\\H \u030c\\v \u0327\\c ";

/* LaTeX's default encoding has other signs in these places, in every font but the typewriter one. */
static const char TYPEWRITER_SIGNS[] = "<>|\\{}_^~\"";

static gboolean append_command(GString *tex, const char *table, gunichar letter, const char *before,
                               const char *after)
{
    const char *entry = letter >= 0x80 ? g_utf8_strchr(table, -1, letter) : NULL;
    if (!entry)
        return FALSE;
    entry = g_utf8_next_char(entry);
    g_string_append_printf(tex, "%s%.*s%s", before, (int)strcspn(entry, " "), entry, after);
    return TRUE;
}

static void append_ascii(GString *tex, const char *at)
{
    if (strchr(TYPEWRITER_SIGNS, *at))
        g_string_append_printf(tex, "{\\ttfamily\\char%d}", *at);
    else if (strchr("#$%&", *at))
        g_string_append_printf(tex, "{\\char%d}", *at);
    else if (*at == ' ' && at[1] == ' ')
        g_string_append(tex, "\\ ");
    else
        g_string_append_c(tex, g_ascii_iscntrl(*at) ? ' ' : *at);
    /* Fonts join --, '' and the like into other signs. */
    if ((strchr("-'`,", *at) && at[1] == *at) || (strchr("!?", *at) && at[1] == '`'))
        g_string_append(tex, "\\kern0pt{}");
}

static gboolean append_accented(GString *tex, gunichar letter)
{
    gunichar base = 0;
    gunichar accent = 0;
    if (!g_unichar_decompose(letter, &base, &accent) || base >= 0x80 || !g_ascii_isalpha(base) ||
        !append_command(tex, ACCENTS, accent, "", "{"))
        return FALSE;
    g_string_append_printf(tex, "%s%c}", base == 'i' ? "\\" : "", (char)base);
    return TRUE;
}

static gboolean is_cyrillic(gunichar letter)
{
    return (letter >= 0x410 && letter <= 0x44f) || g_utf8_strchr("ЁёЄєІіЇїҐґЎўЂђЈјЉљЊњЋћЏџ«»№", -1, letter);
}

static GfTexSupport convert(GString *tex, const char *text)
{
    GfTexSupport support = GF_TEX_ANYWHERE;
    g_autofree char *composed = g_utf8_normalize(text, -1, G_NORMALIZE_NFC);
    for (const char *at = composed ? composed : ""; *at; at = g_utf8_next_char(at)) {
        gunichar letter = g_utf8_get_char(at);
        if (letter < 0x80) {
            append_ascii(tex, at);
        } else if (is_cyrillic(letter)) {
            g_string_append_unichar(tex, letter);
            support = GF_TEX_WITH_CYRILLIC;
        } else if (!append_command(tex, TEXT_SIGNS, letter, "{", "}") &&
                   !append_command(tex, MATH_SIGNS, letter, "\\ensuremath{", "}") &&
                   !append_accented(tex, letter)) {
            return GF_TEX_NOWHERE;
        }
    }
    return support;
}

GfTexSupport gf_tex_support(const char *text)
{
    g_autoptr(GString) unused = g_string_new(NULL);
    return convert(unused, text);
}

void gf_tex_append(GString *tex, const char *text)
{
    gboolean is_plain = g_str_is_ascii(text) && !strpbrk(text, "'`") && !strpbrk(text, TYPEWRITER_SIGNS);
    if (!is_plain)
        gf_tex_begin_actual_text(tex, text);
    convert(tex, text);
    if (!is_plain)
        g_string_append_c(tex, '}');
}

void gf_tex_begin_actual_text(GString *tex, const char *text)
{
    g_autofree gunichar2 *units = g_utf8_to_utf16(text, -1, NULL, NULL, NULL);
    g_string_append(tex, "\\gridformtext{");
    for (const gunichar2 *unit = units; unit && *unit; unit++)
        g_string_append_printf(tex, "%04X", *unit);
    g_string_append(tex, "}{");
}
