/* A YAML document as a tree whose nodes know their location. libyaml's own loader has no limits on depth or
 * size. Here an alias shares its node instead of copying it, so no file can blow up in memory. */
#pragma once

#include "core/io/scenario/yaml-source.h"

#define GF_MAX_NESTING 32

typedef enum {
    GF_YAML_NOTHING, /* no value at all, `~` or `null` */
    GF_YAML_SCALAR,
    GF_YAML_LIST,
    GF_YAML_MAP, /* its children are keys and values by turns */
} GfYamlKind;

typedef struct GfYamlNode GfYamlNode;
struct GfYamlNode {
    guint8 kind;
    guint8 is_plain : 1; /* a scalar with no quotes and no `|` or `>` */
    guint8 is_block : 1; /* a scalar after `|` */
    guint8 has_aliases : 1;
    guint8 depth; /* the levels of nesting in this node, aliases expanded */
    guint count;
    GfLocation location;
    const char *text; /* empty for a list or a map */
    GfYamlNode **children;
};

typedef struct GfYamlTree GfYamlTree;

GfYamlTree *gf_yaml_tree_parse(GfYamlSource *source, GError **error);
void gf_yaml_tree_free(GfYamlTree *tree);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfYamlTree, gf_yaml_tree_free)

/* NULL if the text holds no document. */
const GfYamlNode *gf_yaml_tree_root(const GfYamlTree *tree);

typedef struct {
    const GfYamlNode *key;
    const GfYamlNode *value; /* NULL if the key is absent or has no value */
} GfYamlEntry;

/* Sorts a map's entries by the NULL-terminated `keys`, into as many `entries`. Unknown and repeated keys are
 * errors, since saving would otherwise drop them in silence. */
gboolean gf_yaml_read_map(const GfYamlNode *map, const char *const *keys, GfYamlEntry *entries,
                          GError **error);

/* A whole number in decimal, quoted or not, and perhaps with ".0". `what` names it in the error. */
gboolean gf_yaml_read_unsigned(const GfYamlNode *node, const char *what, guint64 most, guint64 *value,
                               GError **error);

/* FALSE if the node has aliases that, written out, could not fit so many bytes. Takes no longer than to read
 * those. */
gboolean gf_yaml_expands_within(const GfYamlNode *node, gsize bytes);

/* Fails unless the entry's value is absent or a scalar. */
gboolean gf_yaml_check_scalar(GfYamlEntry entry, GError **error);
/* One of the NULL-terminated `names`, which the error calls a `kind`. Without a value, `index` stays. */
gboolean gf_yaml_read_name(GfYamlEntry entry, const char *const *names, const char *kind, guint *index,
                           GError **error);
gboolean gf_yaml_read_boolean(GfYamlEntry entry, gboolean *value, GError **error);

/* For writing: on one line, and in quotes unless it is plainly a name. */
void gf_yaml_append_quoted(GString *yaml, const char *text);
