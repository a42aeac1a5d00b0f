pango = dependency('pangocairo', include_type: 'system')
pixman = dependency('pixman-1', include_type: 'system')
pixbuf = dependency('gdk-pixbuf-2.0', include_type: 'system')
gio = dependency('gio-2.0', include_type: 'system')
cgif = dependency('cgif', include_type: 'system')

render_lib = static_library(
  'gridform-render',
  files(
    'render/paint/camera.c',
    'render/paint/glyph.c',
    'render/paint/painter.c',
    'render/paint/pen.c',
    'render/paint/sprite-cache.c',
    'render/paint/tex-text.c',
    'render/paint/theme.c',
    'render/scenes/design-scene.c',
    'render/scenes/help-pictures.c',
    'render/scenes/legend.c',
    'render/scenes/margins.c',
    'render/scenes/overlay-list.c',
    'render/scenes/overlays.c',
    'render/scenes/run-drawing.c',
    'render/scenes/run-scene.c',
    'render/scenes/streams.c',
    'show/pace.c',
    'show/pacing.c',
    'show/race.c',
    'show/show.c',
    'show/track.c',
    'slides/figure.c',
    'slides/lane-chart.c',
    'slides/plot-panel.c',
    'slides/plot-series.c',
    'slides/plot-style.c',
    'slides/plot.c',
    'slides/race-chart.c',
    'slides/slide-layout.c',
    'slides/slide.c',
  ),
  dependencies: [core, pango, pixman],
)
render = declare_dependency(link_with: render_lib, dependencies: [core, pango])

export_lib = static_library(
  'gridform-export',
  files(
    'export/export.c',
    'export/file-surface.c',
    'export/gif.c',
    'export/still.c',
    'export/video.c',
  ),
  dependencies: [render, gio, cgif, zlib],
)
export = declare_dependency(link_with: export_lib, dependencies: [render])

subdir('model/image')
model_lib = static_library(
  'gridform-model',
  image_sources,
  files(
    'model/diagnosis.c',
    'model/document.c',
    'model/editor.c',
    'model/examples.c',
    'model/import.c',
    'model/installed.c',
    'model/job.c',
    'model/leg-edits.c',
    'model/lettering.c',
    'model/playback.c',
    'model/player.c',
    'model/recovery.c',
    'model/repair.c',
    'model/saved-state.c',
    'model/script-watcher.c',
    'model/shapes.c',
    'model/sources.c',
    'model/spares.c',
  ),
  dependencies: [render, pixbuf, gio, script],
)
model = declare_dependency(link_with: model_lib, dependencies: [render, pixbuf, script])

if gtk.found()
  window_sources = files(
    'design/design-page.c',
    'design/drawing-input.c',
    'design/image-dialog.c',
    'design/import-export.c',
    'design/leg-actions.c',
    'design/leg-strip.c',
    'design/pattern-pane.c',
    'design/redraw-dialog.c',
    'design/redrawing.c',
    'design/status-line.c',
    'design/table-dialog.c',
    'design/toolbar.c',
    'playback/adversary.c',
    'playback/explain-panel.c',
    'playback/robot-view.c',
    'playback/run-actions.c',
    'playback/run-messages.c',
    'playback/run-settings.c',
    'present/auto-hide.c',
    'present/presentation.c',
    'run/export-choices.c',
    'run/export-dialog.c',
    'run/export-preview.c',
    'run/lane-panel.c',
    'run/phase-slider.c',
    'run/run-page.c',
    'run/side-panel.c',
    'run/transport.c',
    'widgets/accessibility.c',
    'widgets/canvas.c',
    'widgets/chooser.c',
    'widgets/dialogs.c',
    'widgets/drag-guard.c',
    'widgets/error-view.c',
    'widgets/file-chooser.c',
    'widgets/glyph-icon.c',
    'widgets/message-area.c',
    'widgets/preferences.c',
    'widgets/run-choices.c',
    'widgets/shortcuts.c',
    'widgets/widget-helpers.c',
    'window/check-dialog.c',
    'window/files.c',
    'window/gallery.c',
    'window/help-dialog.c',
    'window/properties-dialog.c',
    'window/scripts.c',
    'window/talk-dialog.c',
    'window/window.c',
  )
  templates = import('gnome').compile_resources('templates', 'templates.gresource.xml', c_name: 'gf_templates')
endif
