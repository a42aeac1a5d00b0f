#include "core/io/scenario/web-algo.h"
#include "core/base/words.h"
#include "core/io/files/text-file.h"
#include "core/io/scenario/web-algo-picture.h"
#include "core/io/scenario/yaml-tree.h"
#include "core/rule-table/light-colours.h"

#include <glib/gi18n-lib.h>

#define SPACES " \t\n\r\f\v"
#define ALIAS "@alias"

const char *const gf_web_algo_directions[] = {"idle", "right", "left", "front", "back", NULL};

enum {
    OPTIONS,
    START,
    RULES,
    SECTION_COUNT,
};

static const char *const section_names[SECTION_COUNT + 1] = {"OPTIONS", "INITIAL CONFIGURATIONS", "RULES"};

/* The indexes of its lines, without the heading. */
typedef struct {
    guint first, end;
} Section;

typedef struct {
    char **lines; /* without spaces at either end */
    guint count;
    Section sections[SECTION_COUNT];
    GfRuleTable *table;
    gboolean is_alias[128]; /* by its name, */
    char mark_of[128];      /* as is the mark that stands for it, once it has been read */
    GString *notes;
    GError **error;
} Reader;

static GfLocation line_at(guint index)
{
    return (GfLocation){index + 1, 1};
}

static gboolean refuse(const Reader *reader, guint index, const char *cause)
{
    return gf_fail_at(reader->error, GF_ERROR_INVALID, line_at(index), "%s", cause);
}

static gboolean is_blank(const char *line)
{
    return *line == '\0' || *line == '#';
}

/* Drops the line's comment too. */
static char *remove_spaces(char *line)
{
    char *kept = line;
    for (const char *at = line; *at && *at != '#'; at++)
        if (!g_ascii_isspace(*at))
            *kept++ = *at;
    *kept = '\0';
    return line;
}

/* ---- Sections ---- */

gboolean gf_web_algo_begins(const char *text)
{
    text += strspn(text, SPACES);
    return g_str_has_prefix(text, "**") &&
           g_str_has_prefix(text + strspn(text, "* \t"), section_names[OPTIONS]);
}

/* A star may also name a set, but a row of a rule has no more than these marks. */
static gboolean is_heading(const char *line)
{
    return g_str_has_prefix(line, "**") && !strstr(line, "->") && strlen(line) >= 2 * GF_MAX_SIGHT + 1;
}

static gboolean read_heading(Reader *reader, guint index, Section **open)
{
    g_autofree char *name = g_strstrip(g_strdelimit(g_strdup(reader->lines[index]), "*", ' '));
    int found = gf_names_find(section_names, name, _("section"), reader->error);
    if (found < 0)
        return gf_blame(line_at(index), reader->error);
    if (reader->sections[found].first > 0)
        return refuse(reader, index, _("this section comes for the second time"));
    *open = &reader->sections[found];
    (*open)->first = index + 1;
    return TRUE;
}

static guint last_line(const Reader *reader)
{
    guint index = reader->count - 1;
    while (index > 0 && *reader->lines[index] == '\0')
        index--;
    return index;
}

static gboolean find_sections(Reader *reader)
{
    Section *open = NULL;
    for (guint i = 0; i < reader->count; i++) {
        const char *line = reader->lines[i];
        if (is_heading(line) && !read_heading(reader, i, &open))
            return FALSE;
        if (open)
            open->end = i + 1;
        else if (!is_blank(line))
            return refuse(reader, i, _("a .web-algo file begins with the line “****** OPTIONS ******”"));
    }
    for (guint i = 0; i < SECTION_COUNT; i++)
        if (reader->sections[i].first == 0)
            return gf_fail_at(reader->error, GF_ERROR_INVALID, line_at(last_line(reader)),
                              _("the file ends without the section %s, so it may be cut short"),
                              section_names[i]);
    return TRUE;
}

/* ---- Options ---- */

static gboolean is_letter_with_value(const char *line)
{
    return g_ascii_isalpha(*line) && line[1 + strspn(line + 1, " \t")] == ':';
}

/* Stray spaces would change what YAML reads, so the lines get their indentation from what they are. Lists are
 * left out: the only one is that of the walls, which the picture overrules. Lines keep their numbers. */
static char *copy_options(const Reader *reader)
{
    GString *yaml = g_string_new(NULL);
    for (guint i = 0; i < reader->sections[OPTIONS].end; i++) {
        const char *line = reader->lines[i];
        if (i >= reader->sections[OPTIONS].first && *line != '-')
            g_string_append_printf(yaml, "%s%s", is_letter_with_value(line) ? "  " : "", line);
        g_string_append_c(yaml, '\n');
    }
    return g_string_free(yaml, FALSE);
}

static gboolean read_colour(const GfYamlNode *value, guint32 *colour, GError **error)
{
    char *end = NULL;
    guint64 number = g_ascii_strtoull(value->text, &end, g_str_has_prefix(value->text, "0x") ? 16 : 10);
    *colour = (guint32)number;
    return (g_ascii_isdigit(*value->text) && *end == '\0' && number <= 0xffffff) ||
           gf_light_colour_parse(value->text, colour, NULL) ||
           gf_fail(error, GF_ERROR_INVALID, _("a colour is a number from 0 to 16777215"));
}

/* Walls and sets may have colours too, which are of no use here. */
static gboolean read_colours(Reader *reader, GfYamlEntry entry)
{
    const GfYamlNode *map = entry.value;
    if (!map || map->kind != GF_YAML_MAP)
        return refuse(reader, entry.key->location.line - 1, _("“colors” needs lines such as “L: 16711680”"));
    for (guint i = 0; i + 1 < map->count; i += 2) {
        const char *letter = map->children[i]->text;
        guint32 colour = 0;
        if (strlen(letter) == 1 && (*letter == GF_MARK_WALL || reader->is_alias[*letter & 127]))
            continue;
        if (!read_colour(map->children[i + 1], &colour, reader->error) ||
            !gf_rule_table_add_light(reader->table, letter, colour, reader->error))
            return gf_blame(line_at(map->children[i]->location.line - 1), reader->error);
    }
    return TRUE;
}

static gboolean read_number(const Reader *reader, GfYamlEntry entry, guint least, guint most,
                            const char *cause, guint *number)
{
    guint64 value = 0;
    gboolean is_read =
        entry.value && gf_yaml_read_unsigned(entry.value, "", most, &value, NULL) && value >= least;
    *number = (guint)value;
    return is_read || refuse(reader, entry.key->location.line - 1, cause);
}

static gboolean read_option(Reader *reader, GfYamlEntry entry, gboolean *names_chirality)
{
    const char *key = entry.key->text;
    guint unused = 0;
    if (g_str_equal(key, "colors"))
        return read_colours(reader, entry);
    if (g_str_equal(key, "visibilityRange"))
        return read_number(reader, entry, 1, GF_MAX_SIGHT, _("a rule table has a sight of 1 to 4 steps"),
                           &reader->table->sight);
    if (g_str_equal(key, "dimension"))
        return read_number(reader, entry, 2, 2, _("the dimension must be 2, as Gridform’s grid has no third"),
                           &unused);
    if (g_str_equal(key, "version"))
        return read_number(reader, entry, 1, 1, _("only version 1 of this format is known"), &unused);
    if (g_str_equal(key, "chirality")) {
        gboolean has_chirality = FALSE;
        gboolean is_read = gf_yaml_read_boolean(entry, &has_chirality, reader->error);
        reader->table->axes = has_chirality ? GF_AXES_CHIRALITY : GF_AXES_OWN;
        *names_chirality = entry.value != NULL;
        return is_read;
    }
    g_autofree char *shown = gf_excerpt(key);
    if (!g_str_equal(key, "walls"))
        gf_note(reader->notes, _("The option “%s” on line %u is not read."), shown, entry.key->location.line);
    return TRUE;
}

static gboolean read_options(Reader *reader)
{
    guint heading = reader->sections[OPTIONS].first - 1;
    g_autofree char *yaml = copy_options(reader);
    g_autoptr(GfYamlTree) tree = gf_yaml_tree_parse(&(GfYamlSource){yaml}, reader->error);
    if (!tree)
        return FALSE;
    const GfYamlNode *map = gf_yaml_tree_root(tree);
    gboolean names_chirality = FALSE;
    for (guint i = 0; map && map->kind == GF_YAML_MAP && i + 1 < map->count; i += 2) {
        const GfYamlNode *value = map->children[i + 1];
        if (!read_option(reader,
                         (GfYamlEntry){map->children[i], value->kind == GF_YAML_NOTHING ? NULL : value},
                         &names_chirality))
            return FALSE;
    }
    if (!names_chirality)
        gf_note(reader->notes, _("The options do not give “chirality”, so the robots have none."));
    return reader->table->light_count > 0 || refuse(reader, heading, _("the options have no “colors”"));
}

/* ---- The start ---- */

static gboolean read_start(Reader *reader, GfScenario *scenario)
{
    Section section = reader->sections[START];
    guint first = section.first;
    while (first < section.end && is_blank(reader->lines[first]))
        first++;
    guint end = first;
    for (; end < section.end && !is_blank(reader->lines[end]); end++) {
        for (const char *at = remove_spaces(reader->lines[end]); *at; at++)
            if (reader->is_alias[*at & 127])
                return refuse(reader, end, _("a picture has only “.”, “W” and the letters of colours"));
    }
    if (end == first)
        return refuse(reader, section.first - 1, _("this section has no picture"));
    guint next = end;
    while (next < section.end && is_blank(reader->lines[next]))
        next++;
    if (next < section.end)
        gf_note(reader->notes, _("The start is the first picture. Those from line %u on are not read."),
                next + 1);
    return gf_web_algo_picture_read(reader->lines + first, end - first, first + 1, reader->table, scenario,
                                    reader->notes, reader->error);
}

/* ---- Sets ---- */

/* 0 if the line is no alias. */
static char alias_name(const char *line)
{
    if (!g_str_has_prefix(line, ALIAS))
        return 0;
    char name = line[strlen(ALIAS) + strspn(line + strlen(ALIAS), SPACES)];
    return (char)(g_ascii_isgraph(name) && !strchr("W.#{},->", name) ? name : 0);
}

/* The synthesiser lists the obstacle in its sets even where there is none. */
static GfContents contents_of_member(const Reader *reader, char member)
{
    char mark = (char)(reader->is_alias[member & 127] ? reader->mark_of[member & 127] : member);
    GfContents contents = gf_rule_table_contents(reader->table, mark);
    if (contents == 0 && member != 'O')
        gf_note(reader->notes, _("A set has the letter “%c”, which no robot can show."), member);
    return contents;
}

static gboolean name_set(Reader *reader, guint index, char name, GfContents contents)
{
    GfRuleTable *table = reader->table;
    char mark = name;
    if (contents == gf_rule_table_contents(table, GF_MARK_ANY)) {
        reader->mark_of[(guchar)name] = GF_MARK_ANY;
        return TRUE;
    }
    for (char other = 'Z'; !g_ascii_isupper(mark) && other >= 'A'; other--)
        if (gf_rule_table_has_free_letter(table, other) && !reader->is_alias[(guchar)other])
            mark = other;
    if (!g_ascii_isupper(mark))
        return refuse(reader, index, _("there are more lights and sets than letters"));
    reader->mark_of[(guchar)name] = mark;
    table->sets[gf_content_of(mark)] = contents;
    return TRUE;
}

static gboolean read_alias(Reader *reader, guint index)
{
    char name = alias_name(reader->lines[index]);
    const char *line = remove_spaces(reader->lines[index]);
    if (!name || !g_regex_match_simple("^" ALIAS ".\\{([!-~],)*[!-~],?\\}$", line, G_REGEX_RAW, 0))
        return refuse(reader, index, _("a set is written like this: @alias X {.,W,F}"));
    if (reader->mark_of[(guchar)name])
        return gf_fail_at(reader->error, GF_ERROR_INVALID, line_at(index), _("the name “%s” is given twice"),
                          (char[]){name, '\0'});
    GfContents contents = 0;
    for (const char *member = line + strlen(ALIAS "X{"); member[0] && member[1]; member += 2)
        contents |= contents_of_member(reader, *member);
    return contents != 0 ? name_set(reader, index, name, contents)
                         : refuse(reader, index, _("this set has no mark that the file knows"));
}

/* ---- Rules ---- */

/* A rule that is being read. */
typedef struct {
    GfRule rule;
    guint rows, line;
    GString *comment; /* the lines right above it */
} Draft;

static gboolean read_action(const Reader *reader, char *action, GfRule *rule)
{
    char *comma = strchr(action, ',');
    if (!comma || comma[1] == '\0')
        return gf_fail(reader->error, GF_ERROR_INVALID,
                       _("the middle row of a rule ends in “-> direction, colour”"));
    *comma = '\0';
    if (g_str_equal(action, "up") || g_str_equal(action, "down"))
        return gf_fail(
            reader->error, GF_ERROR_INVALID,
            _("“%s” is a step in the third dimension; up and down in the picture are “front” and “back”"),
            action);
    int step = gf_names_find(gf_web_algo_directions, action, _("direction"), reader->error);
    rule->step = (GfStep)MAX(step, 0);
    return step >= 0 && gf_rule_table_read_light(reader->table, comma + 1, rule, reader->error);
}

/* Errors name the cause alone. */
static gboolean read_row(const Reader *reader, char *line, Draft *draft)
{
    char *arrow = strstr(line, "->");
    if (arrow)
        *arrow = '\0';
    for (char *at = line; *at; at++) {
        /* Only an alias can give this a meaning. */
        if (*at == GF_MARK_ANY && !reader->is_alias[GF_MARK_ANY])
            return gf_fail(reader->error, GF_ERROR_INVALID,
                           _("a set is written like this: @alias X {.,W,F}"));
        if (*at > 0 && reader->is_alias[(guchar)*at])
            *at = reader->mark_of[(guchar)*at];
    }
    if (!gf_rule_table_read_row(reader->table, line, draft->rows, &draft->rule, reader->error))
        return FALSE;
    if (draft->rows++ == reader->table->sight)
        return read_action(reader, arrow ? arrow + strlen("->") : line + strlen(line), &draft->rule);
    return !arrow || gf_fail(reader->error, GF_ERROR_INVALID, _("only the middle row of a rule has “->”"));
}

static void finish_rule(const Reader *reader, Draft *draft)
{
    GfRule rule = draft->rule;
    if (rule.light == rule.marks[gf_diamond_middle(reader->table->sight)])
        rule.light = 0;
    /* A rule that has been put into a comment is no reason for the next. */
    rule.why = strstr(draft->comment->str, "->") ? NULL : g_strstrip(draft->comment->str);
    gf_rule_table_insert(reader->table, reader->table->rules->len, rule);
    *draft = (Draft){.comment = g_string_truncate(draft->comment, 0)};
}

static void note_comment(const Reader *reader, guint index, Draft *draft)
{
    const char *line = reader->lines[index];
    if (*line != '#' || draft->rows > 0)
        return;
    if (*reader->lines[index - 1] != '#')
        g_string_truncate(draft->comment, 0);
    g_string_append_printf(draft->comment, " %s", line + strspn(line, "# \t"));
}

/* For a file whose options do not tell it. */
static guint sight_of_first_rule(const Reader *reader)
{
    guint rows_above = 0;
    for (guint i = reader->sections[RULES].first; i < reader->sections[RULES].end; i++) {
        const char *line = reader->lines[i];
        if (!is_blank(line) && *line != '@' && strstr(line, "->"))
            break;
        rows_above += !is_blank(line) && *line != '@';
    }
    return CLAMP(rows_above, 1, GF_MAX_SIGHT);
}

static gboolean read_rules(Reader *reader)
{
    Section section = reader->sections[RULES];
    GfRuleTable *table = reader->table;
    g_autoptr(GString) comment = g_string_new(NULL);
    Draft draft = {.comment = comment};
    table->sight = table->sight > 0 ? table->sight : sight_of_first_rule(reader);
    for (guint i = section.first; i < section.end; i++) {
        note_comment(reader, i, &draft);
        if (*reader->lines[i] == '@')
            g_string_truncate(comment, 0);
        if (is_blank(reader->lines[i]) || *reader->lines[i] == '@')
            continue;
        if (table->rules->len == GF_MAX_RULES)
            return gf_fail_at(reader->error, GF_ERROR_LIMIT, line_at(i),
                              _("the table is larger than the limit of 4,000 rules or 16 MiB"));
        draft.line = i;
        if (!read_row(reader, remove_spaces(reader->lines[i]), &draft))
            return gf_blame(line_at(i), reader->error);
        if (draft.rows > 2 * table->sight)
            finish_rule(reader, &draft);
    }
    if (draft.rows > 0)
        return refuse(reader, draft.line, _("the rule ends after this row, so the file may be cut short"));
    return table->rules->len > 0 ||
           refuse(reader, section.first - 1, _("this section has no rules, so the file may be cut short"));
}

/* A set may be defined below the rules that use it, and takes its letter away from the colours. */
static gboolean read_all(Reader *reader, GfScenario *scenario)
{
    if (!find_sections(reader))
        return FALSE;
    Section rules = reader->sections[RULES];
    for (guint i = rules.first; i < rules.end; i++)
        reader->is_alias[(guchar)alias_name(reader->lines[i])] = TRUE;
    if (!read_options(reader) || !read_start(reader, scenario))
        return FALSE;
    for (guint i = rules.first; i < rules.end; i++)
        if (*reader->lines[i] == '@' && !read_alias(reader, i))
            return FALSE;
    return read_rules(reader);
}

static char *name_after(const char *path)
{
    char *name = g_filename_display_basename(path);
    char *dot = strrchr(name, '.');
    if (dot && dot > name)
        *dot = '\0';
    return name;
}

GfScenario *gf_web_algo_parse(const char *text, const char *path, GString *notes, GError **error)
{
    g_autofree char *simple = gf_text_simplify(text);
    g_auto(GStrv) lines = g_strsplit(*simple ? simple : " ", "\n", -1);
    g_autoptr(GfRuleTable) table = gf_rule_table_new();
    g_autoptr(GfScenario) scenario = gf_scenario_new();
    Reader reader = {lines, g_strv_length(lines), .table = table, .notes = notes, .error = error};
    for (guint i = 0; i < reader.count; i++)
        g_strstrip(lines[i]);
    table->sight = 0;
    if (!read_all(&reader, scenario))
        return NULL;
    g_free(scenario->title);
    scenario->title = name_after(path);
    gf_rule_table_set_text(&table->name, scenario->title);
    table->goal = GF_GOAL_PATROL;
    table->scheduler = GF_SCHEDULER_FSYNC;
    table->swaps = scenario->all_walls == NULL;
    gf_scenario_set_table(scenario, table);
    return g_steal_pointer(&scenario);
}
