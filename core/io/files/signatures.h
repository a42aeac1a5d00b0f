/* Knows files that are not text patterns by how they begin, so that a message can name them. */
#pragma once

#include "core/base/error.h"

typedef enum {
    GF_KIND_PICTURE,
    GF_KIND_ARCHIVE,
    GF_KIND_DATA,
    GF_KIND_DOCUMENT,
    GF_KIND_LIFE,
} GfFileKind;

typedef struct {
    const char *name;
    GfFileKind kind;
    const char *loader; /* GdkPixbuf's name for a picture's format */
} GfSignature;

/* NULL for anything else. */
const GfSignature *gf_signature_of(GBytes *bytes);
/* Says that the format is not read, and what to do instead. Returns FALSE. */
gboolean gf_signature_refuse(const GfSignature *signature, GError **error);
