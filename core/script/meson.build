lua = dependency('lua5.4', 'lua-5.4', 'lua', version: ['>= 5.4', '< 5.5'], include_type: 'system')
script_lib = static_library(
  'gridform-script',
  files(
    'advice.c',
    'arena.c',
    'decide.c',
    'description.c',
    'machine.c',
    'safe-library.c',
    'script.c',
    'view-table.c',
    'watchdog.c',
  ),
  import('gnome').compile_resources('prelude', 'prelude.gresource.xml', c_name: 'gf_script', extra_args: '--manual-register'),
  include_directories: root,
  c_args: '-D_GNU_SOURCE',
  dependencies: [glib, lua, dependency('gio-2.0', include_type: 'system')],
)
script = declare_dependency(link_with: script_lib, dependencies: core)
