#pragma once

#include "ui/export/encoder.h"

GfEncoder *gf_video_encoder_new(const GfSlide *slide, GfAtomicFile *output, GError **error);
