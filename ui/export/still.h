/* PNG, SVG, PDF and TikZ. The caller commits the file. */
#pragma once

#include "core/io/files/atomic-file.h"
#include "ui/export/export-options.h"

gboolean gf_write_still(GfShow *show, const GfExport *export, GfAtomicFile *output, GfMonitor *monitor,
                        GError **error);
