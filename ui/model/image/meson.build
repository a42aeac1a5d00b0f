image_sources = files(
  'backdrop.c',
  'cells.c',
  'chunks.c',
  'colours.c',
  'decode-process.c',
  'decode.c',
  'detail.c',
  'dither.c',
  'image.c',
  'ink.c',
  'readings.c',
  'tracing.c',
)
