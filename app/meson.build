cli = executable(
  'gridform-cli',
  files(
    'cli/changes.c',
    'cli/command.c',
    'cli/convert-picture.c',
    'cli/convert.c',
    'cli/export-moments.c',
    'cli/export.c',
    'cli/language.c',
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
    c_args: '-DGF_HAS_SOURCE_VIEW=@0@'.format(source_view.found().to_int()),
    dependencies: [core, export, model, gtk, source_view],
    install: true,
  )
endif
