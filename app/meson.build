cli = executable(
  'gridform-cli',
  files(
    'cli/command.c',
    'cli/convert.c',
    'cli/export.c',
    'cli/main.c',
    'cli/progress.c',
    'cli/run.c',
    'cli/sweep.c',
    'cli/verify.c',
  ),
  dependencies: [core, export, edit],
  install: true,
)

if gtk.found()
  window = executable(
    'gridform',
    ['main.c', 'places.c', widget_sources, resources],
    dependencies: [core, export, edit, gtk],
    install: true,
  )
endif
