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

# The system's own Python, as that is the one with pyatspi.
python = find_program('/usr/bin/python3', 'python3')

mutants = []
foreach name : [
  'always_bids',
  'blind_slider',
  'blind_walker',
  'hasty_again',
  'head_shut_out',
  'pusher',
  'restless_oblivious',
  'restless_weave',
  'tailgater',
]
  mutants += custom_target(
    output: name + '.c',
    command: [python, files('mutants/make-mutant.py'), name, meson.project_source_root(), '@OUTPUT@'],
    depends: core_lib,
  )
endforeach

unit_sources = files(
  'core/algorithms.c',
  'core/api.c',
  'core/broken.c',
  'core/conformance.c',
  'core/engines.c',
  'core/explanation.c',
  'core/flow.c',
  'core/geometry.c',
  'core/lanes.c',
  'core/limits.c',
  'core/look-ahead.c',
  'core/models.c',
  'core/mutants.c',
  'core/own-models.c',
  'core/paths.c',
  'core/pattern-file.c',
  'core/plain-search.c',
  'core/plan.c',
  'core/random-problems.c',
  'core/replaying.c',
  'core/rule-tables.c',
  'core/scenario-file.c',
  'core/schedulers.c',
  'core/sequence.c',
  'core/stacks.c',
  'core/tables.c',
  'core/timeline.c',
  'core/verify.c',
  'core/weave.c',
  'support.c',
  'ui/editor.c',
  'ui/framing.c',
  'ui/goals.c',
  'ui/image.c',
  'ui/legs.c',
  'ui/melting.c',
  'ui/rule-editing.c',
  'ui/saving.c',
  'ui/settings.c',
  'ui/playback.c',
  'ui/playing.c',
  'ui/render.c',
  'ui/telling.c',
)
unit_tests = executable(
  'unit-tests',
  unit_sources,
  mutants,
  resources,
  c_args: '-D_GNU_SOURCE',
  dependencies: [core, render, model],
  build_by_default: false,
)

# The groups are read from the sources, and Meson reads those again whenever one changes.
groups = []
foreach source : unit_sources
  foreach line : import('fs').read(source).split('\n')
    if line.startswith('TEST') and line.split('(')[1].split(',')[0] not in groups
      groups += line.split('(')[1].split(',')[0]
    endif
  endforeach
endforeach
foreach group : groups
  # Under the sanitizers, files of 16 MiB and whole runs in great numbers take minutes.
  suites = group in ['conformance', 'limits'] ? ['unit', 'release-only'] : ['unit']
  test(group, unit_tests, args: ['-p', '/' + group], env: test_env, suite: suites, timeout: 300)
endforeach

executable(
  'bench',
  'bench/bench.c',
  'bench/own-algorithms.c',
  c_args: '-DGF_MOWER="@0@"'.format(meson.project_source_root() / 'data/examples/mower.yaml'),
  dependencies: [export, script, lua],
  build_by_default: false,
)
lemon = dependency('lemon', include_type: 'system', required: false)
if lemon.found() and add_languages('cpp', native: false, required: false)
  executable('bench-solver', 'bench/solver.c', 'bench/lemon.cc', dependencies: [core, lemon], build_by_default: false)
endif
executable('fuzz-pictures', 'fuzz/pictures.c', dependencies: model, link_args: '-fsanitize=fuzzer', build_by_default: false)
executable('fuzz-readers', 'fuzz/readers.c', dependencies: core, link_args: '-fsanitize=fuzzer', build_by_default: false)

# So that the editor's fallback is compiled even where GtkSourceView is present.
if gtk.found()
  static_library('plain-code-view', '../ui/rules/code-view.c', c_args: '-DGF_HAS_SOURCE_VIEW=0', dependencies: [core, gtk])
endif

# Listed here for the linters. The test of the prefix builds it as its reader would.
executable(
  'close-ranks',
  '../docs/close-ranks.c',
  include_directories: '../core',
  link_with: shared_core,
  dependencies: glib,
  build_by_default: false,
)

foreach name : ['cli', 'export', 'flow', 'import', 'lectures', 'outputs', 'pages', 'pictures', 'problems', 'released', 'rule_tables', 'sandbox', 'scripts', 'sequences']
  source = files('cli/test_' + name + '.py')
  suites = name in ['export', 'import', 'pages', 'pictures', 'problems', 'rule_tables', 'scripts'] ? ['cli', 'sanitized-only'] : ['cli']
  test(name in groups ? 'cli-' + name : name, python, args: source, depends: cli, env: test_env, suite: suites, timeout: 400)
endforeach

test(
  'web-player',
  python,
  args: files('web/test_player.py'),
  depends: cli,
  env: test_env,
  suite: ['web', 'release-only'],
  priority: 1,
  timeout: 480,
)

foreach name : ['prefix', 'structure', 'translations']
  source = files('install/test_' + name + '.py')
  test(name, python, args: source, env: test_env, suite: 'install', priority: 1, timeout: 480)
endforeach

session = find_program('dbus-run-session', required: get_option('window_tests'))
xi = dependency('xi', include_type: 'system', required: get_option('window_tests'))
if get_option('window_tests').require(gtk.found() and session.found() and xi.found()).allowed()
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
    dependencies: xi,
    build_by_default: false,
  )
  test_env.set('DISTANT_DISPLAY', distant_display.full_path())
  window_tests = ['access', 'calm', 'checking', 'designing', 'flow', 'goals', 'importing', 'newcomer', 'pictures', 'rules', 'running', 'teaching', 'screens', 'scripts', 'sequences', 'settings', 'tour', 'weave']
  if get_option('b_sanitize').contains('address')
    window_tests += 'leaks'
  endif
  # These go without ASan, which makes each frame costly, so that all tests fit into twenty minutes.
  walks = ['access', 'calm', 'newcomer', 'rules', 'running', 'screens', 'scripts', 'sequences', 'teaching']
  foreach name : window_tests
    suites = ['gui', name in walks ? 'release-only' : 'sanitized-only']
    test(
      'window-' + name,
      session,
      args: ['--', python.full_path(), files('gui/test_' + name + '.py'), window],
      depends: [cli, distant_display],
      env: test_env,
      suite: name == 'tour' ? suites + 'tour' : suites,
      priority: 1,
      timeout: 480,
    )
  endforeach
endif
