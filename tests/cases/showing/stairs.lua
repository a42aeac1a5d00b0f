-- A robot climbs stairs for ever, whatever is in its way.
return {
  name = "stairs",
  goal = "patrol",
  scheduler = "fsync",
  axes = "compass",
  starts = "any",
  lights = { "off", "up" },
  decide = function(view)
    return view.light == "up" and { step = "up", light = "off" } or { step = "right", light = "up" }
  end,
}
