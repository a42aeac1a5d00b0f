cli = executable(
  'gridform-cli',
  files(
    'cli/command.c',
    'cli/convert.c',
    'cli/main.c',
    'cli/progress.c',
    'cli/run.c',
    'cli/sweep.c',
    'cli/verify.c',
  ),
  dependencies: [core, render, edit],
  install: true,
)

if gtk.found()
  window = executable(
    'gridform',
    ['main.c', widget_sources, resources],
    dependencies: [core, render, edit, gtk],
    install: true,
  )
endif
