#include "core/io/scenario/yaml-tree.h"

#include "core/base/words.h"

#include <glib/gi18n-lib.h>
#include <yaml.h>

enum {
    /* A value in a scenario takes two bytes or more. Only empty keys and values can be packed closer. */
    BYTES_FOR_A_VALUE = 2,
    SPARE_VALUES = 1000000,
    BLOCK_SIZE = 1 << 16,
};

/* A full file has millions of nodes, so they are cut from blocks. */
struct GfYamlTree {
    GfYamlNode *root;
    GPtrArray *blocks;
    char *unused;
    gsize unused_size;
    GStringChunk *strings;
};

typedef struct {
    GfYamlNode *node;
    GPtrArray *children;
    const char *anchor;
} OpenNode;

typedef struct {
    GfYamlTree *tree;
    GHashTable *anchors;
    OpenNode open[GF_MAX_NESTING];
    guint depth;
    gsize values_left;
    GfYamlSource *source;
} Builder;

static GfLocation location_of(yaml_mark_t mark)
{
    return (GfLocation){(guint)mark.line + 1, (guint)mark.column + 1};
}

static gpointer allocate(GfYamlTree *tree, gsize size)
{
    if (size > tree->unused_size) {
        tree->unused_size = MAX(size, BLOCK_SIZE);
        tree->unused = g_malloc(tree->unused_size);
        g_ptr_array_add(tree->blocks, tree->unused);
    }
    tree->unused_size -= size;
    return tree->unused + tree->unused_size;
}

static GfYamlNode *new_node(Builder *builder, GfYamlKind kind, GfLocation location)
{
    GfYamlNode *node = allocate(builder->tree, sizeof *node);
    *node = (GfYamlNode){.kind = (guint8)kind, .location = location, .text = ""};
    return node;
}

static const char *keep(Builder *builder, const yaml_char_t *text)
{
    return text ? g_string_chunk_insert(builder->tree->strings, (const char *)text) : NULL;
}

static gboolean fail_too_deep(GfLocation location, GError **error)
{
    return gf_fail_at(error, GF_ERROR_LIMIT, location, _("the nesting is deeper than the limit of %d levels"),
                      GF_MAX_NESTING);
}

static gboolean attach(Builder *builder, GfYamlNode *node, const char *anchor, GfLocation location,
                       GError **error)
{
    if (builder->depth + node->depth > GF_MAX_NESTING)
        return fail_too_deep(location, error);
    if (builder->values_left-- == 0)
        return gf_fail_at(error, GF_ERROR_LIMIT, location,
                          _("the file has more values than a scenario of its size can have"));
    if (anchor)
        g_hash_table_insert(builder->anchors, (gpointer)anchor, node);

    if (builder->depth > 0) {
        OpenNode *parent = &builder->open[builder->depth - 1];
        g_ptr_array_add(parent->children, node);
        parent->node->depth = MAX(parent->node->depth, (guint8)(node->depth + 1));
        parent->node->has_aliases |= node->has_aliases;
    } else if (!builder->tree->root) {
        builder->tree->root = node;
    } else if (node->kind != GF_YAML_NOTHING) {
        return gf_fail_at(error, GF_ERROR_INVALID, node->location,
                          _("a second YAML document begins here; a file holds one scenario"));
    }
    return TRUE;
}

static gboolean add_scalar(Builder *builder, const yaml_event_t *event, GError **error)
{
    static const char *const nulls[] = {"", "~", "null", "Null", "NULL", NULL};
    GfLocation location = location_of(event->start_mark);
    const char *text = keep(builder, event->data.scalar.value);
    if (strlen(text) != event->data.scalar.length)
        return gf_fail_at(error, GF_ERROR_INVALID, location, _("this text has a null character in it"));

    gboolean is_plain = event->data.scalar.style == YAML_PLAIN_SCALAR_STYLE;
    gboolean is_null = is_plain && g_strv_contains(nulls, text);
    GfYamlNode *node = new_node(builder, is_null ? GF_YAML_NOTHING : GF_YAML_SCALAR, location);
    node->text = text;
    node->is_plain = is_plain != 0;
    node->is_block = event->data.scalar.style == YAML_LITERAL_SCALAR_STYLE;
    return attach(builder, node, keep(builder, event->data.scalar.anchor), location, error);
}

static gboolean add_alias(Builder *builder, const yaml_event_t *event, GError **error)
{
    GfYamlNode *node = g_hash_table_lookup(builder->anchors, event->data.alias.anchor);
    if (node && builder->depth > 0)
        builder->open[builder->depth - 1].node->has_aliases = TRUE;
    if (node)
        return attach(builder, node, NULL, location_of(event->start_mark), error);
    if (!gf_yaml_check_quoting(builder->source, location_of(event->start_mark), error))
        return FALSE;
    g_autofree char *name = gf_excerpt((const char *)event->data.alias.anchor);
    return gf_fail_at(error, GF_ERROR_INVALID, location_of(event->start_mark),
                      _("the alias “*%s” refers to nothing that is complete by this point"), name);
}

static gboolean open_node(Builder *builder, GfYamlKind kind, const yaml_char_t *anchor, GfLocation location,
                          GError **error)
{
    if (builder->depth == GF_MAX_NESTING)
        return fail_too_deep(location, error);
    GfYamlNode *node = new_node(builder, kind, location);
    node->depth = 1;
    builder->open[builder->depth++] = (OpenNode){node, g_ptr_array_new(), keep(builder, anchor)};
    return TRUE;
}

static OpenNode pop_node(Builder *builder)
{
    OpenNode closed = builder->open[--builder->depth];
    closed.node->count = closed.children->len;
    closed.node->children = allocate(builder->tree, closed.children->len * sizeof(gpointer));
    for (guint i = 0; i < closed.children->len; i++)
        closed.node->children[i] = closed.children->pdata[i];
    g_clear_pointer(&closed.children, g_ptr_array_unref);
    return closed;
}

static gboolean handle(Builder *builder, const yaml_event_t *event, GError **error)
{
    GfLocation location = location_of(event->start_mark);
    switch (event->type) {
    case YAML_SCALAR_EVENT:
        return add_scalar(builder, event, error);
    case YAML_ALIAS_EVENT:
        return add_alias(builder, event, error);
    case YAML_SEQUENCE_START_EVENT:
        return open_node(builder, GF_YAML_LIST, event->data.sequence_start.anchor, location, error);
    case YAML_MAPPING_START_EVENT:
        return open_node(builder, GF_YAML_MAP, event->data.mapping_start.anchor, location, error);
    case YAML_SEQUENCE_END_EVENT:
    case YAML_MAPPING_END_EVENT: {
        g_return_val_if_fail(builder->depth > 0, FALSE);
        OpenNode closed = pop_node(builder);
        return attach(builder, closed.node, closed.anchor, location, error);
    }
    default:
        return TRUE;
    }
}

/* libyaml gives only a byte offset for a character that it cannot read. */
static GfLocation location_of_offset(const char *text, gsize offset)
{
    GfLocation location = {1, 1};
    for (const char *at = text; at < text + offset && *at; at = g_utf8_next_char(at))
        location = *at == '\n' ? (GfLocation){location.line + 1, 1}
                               : (GfLocation){location.line, location.column + 1};
    return location;
}

static gboolean fail_with_problem(const yaml_parser_t *parser, GfYamlSource *source, GError **error)
{
    GfLocation location = parser->error == YAML_READER_ERROR
                              ? location_of_offset(source->text, parser->problem_offset)
                              : location_of(parser->problem_mark);
    const char *problem = parser->problem ? parser->problem : "";
    const char *cause = gf_yaml_invisible_cause(source, location.line);
    if (!cause && parser->error != YAML_READER_ERROR && !gf_yaml_check_quoting(source, location, error))
        return FALSE;
    if (cause || !parser->context)
        return gf_fail_at(error, GF_ERROR_INVALID, location, _("malformed YAML: %s"),
                          cause ? cause : problem);
    return gf_fail_at(error, GF_ERROR_INVALID, location, _("malformed YAML: %s (%s that begins on line %u)"),
                      problem, parser->context, location_of(parser->context_mark).line);
}

static gboolean build(Builder *builder, GError **error)
{
    const char *text = builder->source->text;
    yaml_parser_t parser;
    yaml_parser_initialize(&parser);
    yaml_parser_set_input_string(&parser, (const unsigned char *)text, strlen(text));
    gboolean good = TRUE;
    for (gboolean ended = FALSE; good && !ended;) {
        yaml_event_t event;
        good = yaml_parser_parse(&parser, &event) ? handle(builder, &event, error)
                                                  : fail_with_problem(&parser, builder->source, error);
        ended = event.type == YAML_STREAM_END_EVENT;
        yaml_event_delete(&event);
    }
    yaml_parser_delete(&parser);
    while (builder->depth > 0)
        pop_node(builder);
    return good;
}

GfYamlTree *gf_yaml_tree_parse(GfYamlSource *source, GError **error)
{
    g_autoptr(GfYamlTree) tree = g_new0(GfYamlTree, 1);
    tree->blocks = g_ptr_array_new_with_free_func(g_free);
    tree->strings = g_string_chunk_new(4096);
    g_autoptr(GHashTable) anchors = g_hash_table_new(g_str_hash, g_str_equal);
    Builder builder = {.tree = tree,
                       .anchors = anchors,
                       .values_left = strlen(source->text) / BYTES_FOR_A_VALUE + SPARE_VALUES,
                       .source = source};
    return build(&builder, error) ? g_steal_pointer(&tree) : NULL;
}

void gf_yaml_tree_free(GfYamlTree *tree)
{
    g_ptr_array_unref(tree->blocks);
    g_string_chunk_free(tree->strings);
    g_free(tree);
}

const GfYamlNode *gf_yaml_tree_root(const GfYamlTree *tree)
{
    return tree->root;
}

/* Words that people reach for, which no comparison of letters would lead to the right key. */
static gboolean check_not_a_synonym(const GfYamlNode *key, const char *const *keys, GError **error)
{
    static const char *const synonyms[][2] = {
        {"start", "initial"}, {"source", "initial"}, {"from", "initial"},     {"begin", "initial"},
        {"init", "initial"},  {"robots", "initial"}, {"goal", "target"},      {"end", "target"},
        {"final", "target"},  {"to", "target"},      {"pattern", "target"},   {"name", "title"},
        {"legs", "then"},     {"sequence", "then"},  {"policy", "scheduler"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(synonyms); i++)
        if (g_ascii_strcasecmp(key->text, synonyms[i][0]) == 0 && g_strv_contains(keys, synonyms[i][1]) &&
            !g_strv_contains(keys, synonyms[i][0]))
            return gf_fail_at(error, GF_ERROR_INVALID, key->location,
                              _("unknown key “%s”; did you mean “%s”?"), key->text, synonyms[i][1]);
    return TRUE;
}

gboolean gf_yaml_read_map(const GfYamlNode *map, const char *const *keys, GfYamlEntry *entries,
                          GError **error)
{
    for (guint i = 0; keys[i]; i++)
        entries[i] = (GfYamlEntry){NULL, NULL};
    for (guint i = 0; i + 1 < map->count; i += 2) {
        const GfYamlNode *key = map->children[i];
        const GfYamlNode *value = map->children[i + 1];
        if (!check_not_a_synonym(key, keys, error))
            return FALSE;
        int index = gf_names_find(keys, key->text, _("key"), error);
        if (index < 0)
            return gf_blame(key->location, error);
        if (entries[index].key)
            return gf_fail_at(error, GF_ERROR_INVALID, key->location,
                              _("the key “%s” was already given on line %u"), keys[index],
                              entries[index].key->location.line);
        entries[index] = (GfYamlEntry){key, value->kind == GF_YAML_NOTHING ? NULL : value};
    }
    return TRUE;
}

gboolean gf_yaml_read_unsigned(const GfYamlNode *node, const char *what, guint64 most, guint64 *value,
                               GError **error)
{
    const char *point = strrchr(node->text, '.');
    /* In "1.000" the point could set off thousands. */
    gboolean has_no_fraction =
        point && point[1 + strspn(point + 1, "0")] == '\0' && strlen(point) != strlen(".000");
    g_autofree char *whole =
        g_strndup(node->text, has_no_fraction ? (gsize)(point - node->text) : strlen(node->text));
    return gf_parse_unsigned(whole, what, 0, most, value, error) || gf_blame(node->location, error);
}

gboolean gf_yaml_expands_within(const GfYamlNode *node, gsize bytes)
{
    if (!node->has_aliases)
        return TRUE;
    g_autoptr(GPtrArray) waiting = g_ptr_array_new();
    g_ptr_array_add(waiting, (gpointer)node);
    gsize size = 0;
    while (waiting->len > 0 && size <= bytes) {
        node = g_ptr_array_remove_index(waiting, waiting->len - 1);
        size += strlen(node->text) + node->count;
        for (guint i = 0; i < node->count; i++)
            g_ptr_array_add(waiting, node->children[i]);
    }
    return size <= bytes;
}

void gf_yaml_append_quoted(GString *yaml, const char *text)
{
    gboolean is_plain = g_ascii_isalnum(*text) && g_ascii_strcasecmp(text, "null") != 0 &&
                        text[strspn(text, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "./_-")] == '\0';
    g_string_append(yaml, is_plain ? "" : "\"");
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    for (const char *at = valid; *at; at = g_utf8_next_char(at)) {
        gunichar letter = g_utf8_get_char(at);
        if (letter == '"' || letter == '\\' || !g_unichar_isprint(letter) ||
            (letter != ' ' && g_unichar_isspace(letter)))
            g_string_append_printf(yaml, "\\U%08X", letter);
        else
            g_string_append_unichar(yaml, letter);
    }
    g_string_append(yaml, is_plain ? "" : "\"");
}

gboolean gf_yaml_check_scalar(GfYamlEntry entry, GError **error)
{
    if (!entry.value || entry.value->kind == GF_YAML_SCALAR)
        return TRUE;
    return gf_fail_at(error, GF_ERROR_INVALID, entry.value->location,
                      _("“%s” must be plain text; put it in quotes if it has brackets or colons"),
                      entry.key->text);
}

gboolean gf_yaml_read_name(GfYamlEntry entry, const char *const *names, const char *kind, guint *index,
                           GError **error)
{
    if (!entry.value)
        return TRUE;
    if (!gf_yaml_check_scalar(entry, error))
        return FALSE;
    int found = gf_names_find(names, entry.value->text, kind, error);
    *index = (guint)MAX(found, 0);
    return found >= 0 || gf_blame(entry.value->location, error);
}

gboolean gf_yaml_read_boolean(GfYamlEntry entry, gboolean *value, GError **error)
{
    static const char *const names[] = {"false", "true", "no", "yes", NULL};
    guint index = (guint)*value;
    gboolean is_read = gf_yaml_read_name(entry, names, _("value"), &index, error);
    *value = index % 2 == 1;
    return is_read;
}
