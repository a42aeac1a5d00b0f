<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/">
    <file>prelude/grid.lua</file>
    <file>prelude/order.lua</file>
    <file>prelude/sandbox.lua</file>
  </gresource>
</gresources>
