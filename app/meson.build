cli = executable(
  'gridform-cli',
  files(
    'cli/changes.c',
    'cli/command.c',
    'cli/convert-picture.c',
    'cli/convert.c',
    'cli/export.c',
    'cli/main.c',
    'cli/progress.c',
    'cli/run.c',
    'cli/sweep-plan.c',
    'cli/sweep.c',
    'cli/verdict-report.c',
    'cli/verify.c',
  ),
  dependencies: [core, export, model],
  install: true,
)

if gtk.found()
  window = executable(
    'gridform',
    ['main.c', window_sources, templates, resources],
    dependencies: [core, export, model, gtk],
    install: true,
  )
endif
