/* Puts a script's failures and slips into words, each with its remedy. */
#include "core/script/description.h"

#include "core/script/safe-library.h"

#include <glib/gi18n-lib.h>

static gboolean needs_quotes(const GfScript *script, const char *name)
{
    return g_strv_contains(gf_step_names + 1, name) ||
           gf_script_find_word(name, script->lights, script->light_count) >= 0 ||
           gf_script_find_word(name, script->phases, script->phase_count) >= 0;
}

static char *advise_on_name(const GfScript *script, const char *name)
{
    static const char *const loaders[] = {"require",  "package",    "dofile", "load",
                                          "loadfile", "loadstring", NULL};
    static const char *const outside[] = {"os", "io", "debug", "coroutine", "collectgarbage", "warn", NULL};
    if (needs_quotes(script, name))
        return g_strdup_printf(_("without quotes, %s is a variable that is nil; write \"%s\""), name, name);
    if (g_strv_contains(loaders, name))
        return g_strdup_printf(_("a script has no “%s”, as it is one file; paste the code into it, and use "
                                 "grid, math, string and table as they are"),
                               name);
    if (g_strv_contains(outside, name))
        return g_strdup_printf(_("a script has no “%s”, as a robot knows only its view; use print for "
                                 "output, and view:toss(n) for chance"),
                               name);
    return g_strdup_printf(
        _("“%s” is never set, so it is nil; check its spelling, or put it in quotes if it is text"), name);
}

static char *advise(const GfScript *script, const GfSlip *slip)
{
    if (slip->kind == GF_SLIP_NO_X_AND_Y)
        return g_strdup(_("an occupancy takes two numbers, or it finds nobody; write at(point.x, point.y)"));
    if (slip->kind == GF_SLIP_NO_POINT)
        return g_strdup(
            _("grid takes points with an x and a y, not pairs or numbers; write { x = 1, y = 2 }"));
    return advise_on_name(script, slip->name);
}

static gboolean line_has_any(const char *line, const char *const *parts)
{
    for (; *parts; parts++)
        if (g_strstr_len(line, (gssize)strcspn(line, "\n"), *parts))
            return TRUE;
    return FALSE;
}

/* Word processors, slides and web pages put these in. Lua names the first byte that it cannot read, which in
 * Windows-1252 is the whole letter. */
static const char *advise_on_letters(const GfScript *script, int line, const char *cause)
{
    static const char *const spaces[] = {"\u00a0", "\u202f", "\u2007", "\u2009", "\u200b",
                                         "\u2003", "\u2002", "\u3000", NULL};
    static const char *const quotes[] = {"“", "”", "‘", "’", "„", "«", "»", NULL};
    static const char *const dashes[] = {"–", "—", "−", NULL};
    const char *text = script->source;
    for (; line > 1 && strchr(text, '\n'); line--)
        text = strchr(text, '\n') + 1;
    if (!strstr(cause, "near '<\\") && !g_str_has_prefix(cause, "unfinished string"))
        return NULL;
    if (line_has_any(text, quotes) || g_regex_match_simple("<.14[5-8]>", cause, G_REGEX_RAW, 0))
        return _("this line has curly quotes, and Lua takes only straight ones; type \" instead");
    if (line_has_any(text, dashes))
        return _("this line has a dash from a word processor; type a plain -");
    return line_has_any(text, spaces) || strstr(cause, "<\\160>")
               ? _("this line has a no-break space or another odd one; delete its spaces and type them again")
               : NULL;
}

/* Text from a stranger must not steer a terminal. */
static void append_line(GString *text, const char *before, const char *line, gsize length)
{
    g_autofree char *valid = g_utf8_make_valid(line, (gssize)length);
    g_string_append(text, before);
    for (const char *at = valid; *at; at = g_utf8_next_char(at))
        g_string_append_unichar(text, g_unichar_iscntrl(g_utf8_get_char(at)) ? ' ' : g_utf8_get_char(at));
}

static void append_printed(GString *text, const GfRemarks *remarks, const char *before)
{
    g_autofree char *printed = g_strndup(remarks->printed, remarks->printed_length);
    for (const char *line = printed; *line; line += *line == '\n') {
        append_line(g_string_append(text, text->len > 0 || *before ? "\n" : ""), before, line,
                    strcspn(line, "\n"));
        line += strcspn(line, "\n");
    }
}

GfFault *gf_advice_for_failure(const GfScript *script, const GfRemarks *remarks, int line, const char *cause)
{
    g_autoptr(GString) text = g_string_new(NULL);
    append_line(text, "", cause, strlen(cause));
    const char *letters = advise_on_letters(script, line, cause);
    if (letters)
        g_string_append_printf(text, "; %s", letters);
    for (const GfSlip *slip = remarks->slips; slip < remarks->slips + remarks->slip_count; slip++) {
        g_autofree char *quoted = g_strdup_printf("'%s'", slip->name);
        g_autofree char *advice = advise(script, slip);
        if (slip->line == line || strstr(cause, quoted))
            append_line(text, "; ", advice, strlen(advice));
    }
    g_autofree char *before = g_strdup_printf("  %s ", _("It printed:"));
    append_printed(text, remarks, before);
    return gf_script_fault(script, line, text->str);
}

void gf_advice_explain(GfDecision *decision, const GfScript *script, const GfRemarks *remarks,
                       const char *why, gboolean stays)
{
    g_autoptr(GString) text = g_string_new(why);
    append_printed(text, remarks, "");
    for (const GfSlip *slip = remarks->slips; slip < remarks->slips + remarks->slip_count; slip++) {
        if (slip->kind == GF_SLIP_UNSET_NAME &&
            (slip->is_mended || !(stays || needs_quotes(script, slip->name))))
            continue;
        g_autofree char *advice = advise(script, slip);
        g_autoptr(GString) cause = g_string_new(NULL);
        append_line(cause, "", advice, strlen(advice));
        g_autoptr(GfFault) fault = gf_script_fault(script, slip->line, cause->str);
        g_autofree char *line = gf_fault_describe(fault, FALSE);
        g_string_append_printf(text, "%s%s", text->len > 0 ? "\n" : "", line);
        gf_decision_note_slip(decision, fault);
    }
    gf_decision_set_reason(decision, text->len > 0 ? text->str : NULL);
}
