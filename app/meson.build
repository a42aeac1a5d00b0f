cli = executable(
  'gridform-cli',
  files('cli/command.c', 'cli/main.c', 'cli/progress.c', 'cli/run.c', 'cli/verify.c'),
  dependencies: core,
  install: true,
)
