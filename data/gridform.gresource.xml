<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/gridform/Gridform">
    <file>opaque.css</file>
    <file>style.css</file>
    <file>examples/block-to-line.yaml</file>
    <file>examples/eight-phases.yaml</file>
    <file>examples/figure-1.yaml</file>
    <file>examples/hello.yaml</file>
    <file>examples/row.yaml</file>
    <file>examples/six-procedures.yaml</file>
    <file>examples/snowflake.yaml</file>
    <file>examples/stale.yaml</file>
    <file>examples/thousand.yaml</file>
    <file>examples/two-tails.yaml</file>
    <file>icons/scalable/actions/gridform-ellipse-symbolic.svg</file>
    <file>icons/scalable/actions/gridform-eraser-symbolic.svg</file>
    <file>icons/scalable/actions/gridform-filled-symbolic.svg</file>
    <file>icons/scalable/actions/gridform-fit-symbolic.svg</file>
    <file>icons/scalable/actions/gridform-line-symbolic.svg</file>
    <file>icons/scalable/actions/gridform-pan-symbolic.svg</file>
    <file>icons/scalable/actions/gridform-pencil-symbolic.svg</file>
    <file>icons/scalable/actions/gridform-rectangle-symbolic.svg</file>
    <file>icons/scalable/actions/gridform-select-symbolic.svg</file>
    <file>icons/scalable/apps/org.gridform.Gridform.svg</file>
  </gresource>
</gresources>
