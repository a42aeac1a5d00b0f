pango = dependency('pangocairo', include_type: 'system')
pixman = dependency('pixman-1', include_type: 'system')
pixbuf = dependency('gdk-pixbuf-2.0', include_type: 'system')
gio = dependency('gio-2.0', include_type: 'system')
cgif = dependency('cgif', include_type: 'system')

render_lib = static_library(
  'gridform-render',
  files(
    'render/camera.c',
    'render/design-scene.c',
    'render/glyph.c',
    'render/label.c',
    'render/overlays.c',
    'render/painter.c',
    'render/pen.c',
    'render/plot-series.c',
    'render/plot.c',
    'render/race-chart.c',
    'render/run-scene.c',
    'render/show.c',
    'render/slide.c',
    'render/stamper.c',
    'render/theme.c',
    'render/view-scene.c',
  ),
  dependencies: [core, pango, pixman],
)
render = declare_dependency(link_with: render_lib, dependencies: [core, pango])

export_lib = static_library(
  'gridform-export',
  files(
    'export/export.c',
    'export/gif.c',
    'export/plot-file.c',
    'export/sheet.c',
    'export/still.c',
    'export/video.c',
  ),
  dependencies: [render, gio, cgif],
)
export = declare_dependency(link_with: export_lib, dependencies: [render])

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
    'widgets/access.c',
    'widgets/actions.c',
    'widgets/canvas.c',
    'widgets/check-dialog.c',
    'widgets/chooser.c',
    'widgets/design-page.c',
    'widgets/dialogs.c',
    'widgets/drawing-input.c',
    'widgets/examples.c',
    'widgets/exchange.c',
    'widgets/explain-panel.c',
    'widgets/export-dialog.c',
    'widgets/files.c',
    'widgets/gallery.c',
    'widgets/header-bar.c',
    'widgets/held-button.c',
    'widgets/image-dialog.c',
    'widgets/image-pool.c',
    'widgets/job.c',
    'widgets/parts.c',
    'widgets/pattern-pane.c',
    'widgets/playback.c',
    'widgets/preferences.c',
    'widgets/presentation.c',
    'widgets/properties-dialog.c',
    'widgets/run-bar.c',
    'widgets/run-page.c',
    'widgets/screening.c',
    'widgets/settings-bar.c',
    'widgets/shortcuts.c',
    'widgets/side-panel.c',
    'widgets/status-line.c',
    'widgets/talk-controls.c',
    'widgets/toolbar.c',
    'widgets/transport.c',
    'widgets/window.c',
  )
endif
