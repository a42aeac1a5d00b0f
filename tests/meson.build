test_env = environment({
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_TEST_BUILDDIR': meson.current_build_dir(),
  'G_SLICE': 'always-malloc',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'leaks.supp',
  'PYTHONDONTWRITEBYTECODE': '1',
  'PYTHONPATH': meson.current_source_dir() / 'gui',
  'GRIDFORM_CLI': cli.full_path(),
})

unit_tests = executable(
  'unit-tests',
  files(
    'core/algorithms.c',
    'core/api.c',
    'core/broken.c',
    'core/engines.c',
    'core/geometry.c',
    'core/hindsight.c',
    'core/pattern-file.c',
    'core/scenario-file.c',
    'core/schedulers.c',
    'core/timeline.c',
    'core/verify.c',
    'support.c',
    'ui/editor.c',
    'ui/keeping.c',
    'ui/playing.c',
    'ui/render.c',
  ),
  c_args: '-D_GNU_SOURCE',
  dependencies: [core, render, edit],
  build_by_default: false,
)
foreach group : [
  'algorithms',
  'api',
  'editor',
  'engines',
  'geometry',
  'hindsight',
  'keeping',
  'patterns',
  'playing',
  'render',
  'scenario',
  'schedulers',
  'timeline',
  'verify',
]
  test(group, unit_tests, args: ['-p', '/' + group], env: test_env, suite: 'unit', timeout: 300)
endforeach

executable('bench', 'bench/bench.c', dependencies: export, build_by_default: false)
executable('fuzz-readers', 'fuzz/readers.c', dependencies: core, link_args: '-fsanitize=fuzzer', build_by_default: false)

# Listed here for the linters. The test of the prefix builds it as its reader would.
executable(
  'close-ranks',
  '../docs/close-ranks.c',
  include_directories: '../core',
  link_with: shared_core,
  dependencies: glib,
  build_by_default: false,
)

# The system's own Python, as that is the one with pyatspi.
python = find_program('/usr/bin/python3', 'python3', required: false, disabler: true)
foreach name : ['cli', 'export']
  script = files('cli/test_' + name + '.py')
  test(name, python, args: script, depends: cli, env: test_env, suite: 'cli', timeout: 300)
endforeach

foreach name : ['prefix', 'translations']
  script = files('install/test_' + name + '.py')
  test(name, python, args: script, env: test_env, suite: 'install', priority: 1, timeout: 480)
endforeach

if gtk.found()
  session = find_program('dbus-run-session', required: false, disabler: true)
  test(
    'package',
    session,
    args: ['--', python.full_path(), files('install/test_package.py')],
    env: test_env,
    suite: 'install',
    priority: 2,
    timeout: 480,
  )
  distant_display = shared_module(
    'distant-display',
    'gui/distant-display.c',
    c_args: '-D_GNU_SOURCE',
    dependencies: dependency('xi', include_type: 'system', required: false, disabler: true),
    build_by_default: false,
  )
  test_env.set('DISTANT_DISPLAY', distant_display.full_path())
  foreach name : ['access', 'designing', 'running', 'teaching', 'screens']
    test(
      name,
      session,
      args: ['--', python.full_path(), files('gui/test_' + name + '.py'), window],
      depends: [cli, distant_display],
      env: test_env,
      suite: 'gui',
      priority: 1,
      timeout: 480,
    )
  endforeach
endif
