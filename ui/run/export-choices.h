/* What the Export dialog offers: purposes, and for each its formats and sizes. */
#pragma once

#include "ui/export/export.h"
#include "ui/widgets/file-chooser.h"

/* The saved state has the numbers of purposes, formats and shapes, so new ones go at the end. */
typedef enum {
    GF_FOR_SLIDES,
    GF_FOR_A_PAPER,
    GF_FOR_A_CHAT,
    GF_PURPOSE_COUNT,
} GfPurpose;

#define GF_EXPORT_FORMAT_COUNT 12

typedef struct {
    GfFileType types[2]; /* as a file chooser takes them */
    GfStillKind still;
} GfExportFormat;

extern const GfExportFormat gf_export_formats[GF_EXPORT_FORMAT_COUNT];

gboolean gf_export_format_is_film(const GfExportFormat *format);
/* Its size and its theme are the reader's. */
gboolean gf_export_format_is_page(const GfExportFormat *format);

/* Writes the numbers of those that suit the purpose and the show, the best first, and returns how many. */
guint gf_export_list_formats(GfPurpose purpose, const GfShow *show, int *numbers);

typedef enum {
    GF_EXPORT_FITTED,
    GF_EXPORT_WIDE,
    GF_EXPORT_SQUARE,
    GF_EXPORT_UPRIGHT,
    GF_EXPORT_CUSTOM, /* the size that the slide has */
} GfExportShape;

GfVector gf_export_size(GfPurpose purpose, GfExportShape shape, const GfExport *export, const GfShow *show);
