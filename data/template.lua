-- An algorithm for Gridform. Each time that you save this file, the window runs it again.
return {
  name = "mine",

  -- All of these are optional.
  lights = { "off", "red" },
  phases = { "gather" },
  axes = "own", -- or "chirality" (turned, never mirrored), or "compass"
  -- visibility = 3, -- in steps; unlimited if absent
  -- goal = "gather", -- or "explore", "patrol" or a function; "form" if absent
  -- scheduler = "ssync", -- or "fsync"; "async" if absent

  -- Called for each Look, and nothing is remembered from one to the next.
  --   view.robots   lists { x, y, light } by y and then x, in the robot's own axes. One on an edge has a half.
  --   view.me       is the robot's own index in that list. It stands at (0, 0).
  --   view.target   lists { x, y }.
  --   view:toss(n)  is true with probability 1/n.
  -- `grid` has box, frames, leading, symmetries, same_shape, occupancy, toward, is_clear and more.
  decide = function(view)
    if grid.same_shape(view.robots, view.target) then
      return { why = "The pattern is formed." }
    end

    -- Your rules go here. Each field of the result is optional:
    -- return { step = "right", light = "red", phase = "gather", why = "The gap is free." }
    return { why = "There is no rule for this view yet." }
  end,
}
