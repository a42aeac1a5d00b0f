<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/web">
    <file>address.js</file>
    <file>badges.js</file>
    <file>chart.js</file>
    <file>controls.js</file>
    <file>gestures.js</file>
    <file>ground.js</file>
    <file>main.js</file>
    <file>overlays.js</file>
    <file>page.html</file>
    <file>painter.js</file>
    <file>panel.js</file>
    <file>pen.js</file>
    <file>player.css</file>
    <file>player.js</file>
    <file>reel.js</file>
    <file>run.js</file>
    <file>scene.js</file>
    <file>slide.js</file>
    <file>slider.js</file>
    <file>stamps.js</file>
    <file>transport.js</file>
    <file>view.js</file>
    <file>words.js</file>
  </gresource>
</gresources>
