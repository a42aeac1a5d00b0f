image_sources = files(
  'background.c',
  'cells.c',
  'chunks.c',
  'decode-process.c',
  'decode.c',
  'densest.c',
  'dither.c',
  'image.c',
  'tracing.c',
)
