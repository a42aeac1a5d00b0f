-- Robots walk left to a wall and pile up there. They see two steps, and of a stack only that it is one.
return {
  name = "crowd",
  goal = "gather",
  axes = "compass",
  visibility = 2,
  stacks = "seen",
  swaps = true,
  moves = "instant",
  starts = "any",
  lights = { "off", "red", "blue" },
  decide = function(view)
    if not grid.occupancy(view.walls)(-1, 0) then
      return { step = "left", why = "There is no wall on its left yet." }
    end
  end,
}
