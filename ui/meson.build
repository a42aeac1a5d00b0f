pango = dependency('pangocairo', include_type: 'system')
pixman = dependency('pixman-1', include_type: 'system')
pixbuf = dependency('gdk-pixbuf-2.0', include_type: 'system')

render_lib = static_library(
  'gridform-render',
  files(
    'render/camera.c',
    'render/design-scene.c',
    'render/glyph.c',
    'render/label.c',
    'render/painter.c',
    'render/plot-series.c',
    'render/plot.c',
    'render/run-scene.c',
    'render/stamper.c',
    'render/theme.c',
  ),
  dependencies: [core, pango, pixman],
)
render = declare_dependency(link_with: render_lib, dependencies: [core, pango])

edit_lib = static_library(
  'gridform-edit',
  files(
    'edit/diagnosis.c',
    'edit/document.c',
    'edit/editor.c',
    'edit/habits.c',
    'edit/image-import.c',
    'edit/lettering.c',
    'edit/player.c',
    'edit/recovery.c',
    'edit/repair.c',
    'edit/shapes.c',
  ),
  dependencies: [core, pango, pixbuf],
)
edit = declare_dependency(link_with: edit_lib, dependencies: [core, pixbuf])

if gtk.found()
  widget_sources = files(
    'widgets/canvas.c',
    'widgets/check-dialog.c',
    'widgets/chooser.c',
    'widgets/design-page.c',
    'widgets/drawing-input.c',
    'widgets/exchange.c',
    'widgets/files.c',
    'widgets/image-dialog.c',
    'widgets/job.c',
    'widgets/parts.c',
    'widgets/pattern-pane.c',
    'widgets/properties-dialog.c',
    'widgets/run-page.c',
    'widgets/settings-bar.c',
    'widgets/shortcuts.c',
    'widgets/side-panel.c',
    'widgets/status-line.c',
    'widgets/toolbar.c',
    'widgets/transport.c',
    'widgets/window.c',
  )
endif
