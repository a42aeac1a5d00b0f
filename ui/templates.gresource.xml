<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/gridform/Gridform/ui">
    <file>design/design-page.ui</file>
    <file>design/image-dialog.ui</file>
    <file>design/leg-strip.ui</file>
    <file>design/pattern-pane.ui</file>
    <file>design/redraw-dialog.ui</file>
    <file>design/room-dialog.ui</file>
    <file>design/status-line.ui</file>
    <file>design/table-dialog.ui</file>
    <file>design/toolbar.ui</file>
    <file>playback/explain-panel.ui</file>
    <file>playback/run-settings.ui</file>
    <file>present/presentation.ui</file>
    <file>run/export-dialog.ui</file>
    <file>run/phase-slider.ui</file>
    <file>run/run-page.ui</file>
    <file>run/side-panel.ui</file>
    <file>run/transport.ui</file>
    <file>widgets/chooser.ui</file>
    <file>widgets/message-area.ui</file>
    <file>window/check-dialog.ui</file>
    <file>window/properties-dialog.ui</file>
    <file>window/talk-dialog.ui</file>
    <file>window/window.ui</file>
  </gresource>
</gresources>
