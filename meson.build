project(
  'gridform',
  'c',
  version: '0.1.0',
  meson_version: '>= 1.0',
  # The engine's inner loop spans several files, so it needs link-time inlining.
  default_options: ['c_std=gnu11', 'buildtype=release', 'b_lto=true', 'warning_level=2'],
)

cc = meson.get_compiler('c')
root = include_directories('.')

glib = dependency('glib-2.0', version: '>= 2.74', include_type: 'system')
yaml = dependency('yaml-0.1', include_type: 'system')
zlib = dependency('zlib', include_type: 'system')
gtk = dependency('gtk4', version: '>= 4.8', include_type: 'system', required: get_option('window'))
source_view = dependency(
  'gtksourceview-5',
  include_type: 'system',
  required: get_option('source_view').disable_auto_if(not gtk.found()),
)
maths = cc.find_library('m', required: false)
i18n = import('i18n')

add_project_arguments(
  '-DGF_VERSION="@0@"'.format(meson.project_version()),
  '-DGF_PREFIX="@0@"'.format(get_option('prefix')),
  '-DGF_BINDIR="@0@"'.format(get_option('bindir')),
  '-DGF_DATADIR="@0@"'.format(get_option('datadir')),
  '-DGF_LOCALEDIR="@0@"'.format(get_option('localedir')),
  '-DGETTEXT_PACKAGE="gridform"',
  '-DG_LOG_DOMAIN="Gridform"',
  # Pinned, so that newer systems neither warn about nor offer what Debian 12 lacks.
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  cc.get_supported_arguments(
    '-Wconversion',
    '-Wformat=2',
    '-Wmissing-prototypes',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wundef',
    '-Wvla',
    '-Wwrite-strings',
    # Callbacks must take whatever their signal passes, and tables may leave fields zero.
    '-Wno-unused-parameter',
    '-Wno-missing-field-initializers',
  ),
  language: 'c',
)

subdir('core')
subdir('ui')
subdir('po')
subdir('data')
subdir('app')
subdir('docs')
if get_option('tests')
  subdir('tests')
endif
