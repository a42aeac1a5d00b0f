<?xml version="1.0" encoding="UTF-8"?>
<schemalist gettext-domain="gridform">
  <schema id="org.gridform.Gridform" path="/org/gridform/Gridform/">
    <key name="dark-theme" type="b">
      <default>false</default>
      <summary>Use the dark theme</summary>
      <description>Until this is set, the window follows the desktop.</description>
    </key>
    <key name="show-box" type="b">
      <default>true</default>
      <summary>Show the bounding box</summary>
    </key>
    <key name="show-axes" type="b">
      <default>true</default>
      <summary>Show the agreed axes</summary>
    </key>
    <key name="show-scan-order" type="b">
      <default>false</default>
      <summary>Show the scan order</summary>
    </key>
    <key name="show-saturated-rows" type="b">
      <default>false</default>
      <summary>Show the saturated rows</summary>
    </key>
    <key name="show-parking" type="b">
      <default>false</default>
      <summary>Show the tail’s parking place</summary>
    </key>
    <key name="show-stage" type="b">
      <default>true</default>
      <summary>Show the stage of Weave and Flow</summary>
    </key>
    <key name="show-slots" type="b">
      <default>false</default>
      <summary>Show the slots of Weave’s present sweep</summary>
    </key>
    <key name="show-errand" type="b">
      <default>true</default>
      <summary>Show the post or home that the head or the tail walks to</summary>
    </key>
    <key name="show-plan" type="b">
      <default>true</default>
      <summary>Show Flow’s plan</summary>
    </key>
    <key name="show-trails" type="b">
      <default>false</default>
      <summary>Show the robots’ trails</summary>
    </key>
    <key name="show-intents" type="b">
      <default>false</default>
      <summary>Show who has something to do</summary>
    </key>
    <key name="turn-as-drawn" type="b">
      <default>true</default>
      <summary>Turn a run so that its result reads as drawn</summary>
    </key>
    <key name="true-scale" type="b">
      <default>false</default>
      <summary>Zoom out instead of squeezing far robots into a margin</summary>
    </key>
    <key name="even-pace" type="b">
      <default>false</default>
      <summary>Give every tick of a run the same time</summary>
    </key>
    <key name="hide-targets" type="b">
      <default>false</default>
      <summary>Hide the rings where the pattern will form</summary>
    </key>
    <key name="robots-only" type="b">
      <default>false</default>
      <summary>Hide the rings, the grid, the overlays and the words</summary>
    </key>
    <key name="lanes" type="b">
      <default>false</default>
      <summary>Show the lane chart</summary>
    </key>
  </schema>
</schemalist>
