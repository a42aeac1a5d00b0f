<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/gridform/Gridform">
    <file>style.css</file>
    <file>examples/hello.yaml</file>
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
