-- Two robots on one row close in, although they must never be neighbours.
return {
  name = "apart",
  goal = "gather",
  scheduler = "ssync",
  stacks = "counted",
  starts = "any",
  always = function(world)
    return world.robots[2].x - world.robots[1].x ~= 1, "the two are neighbours"
  end,
  decide = function(view)
    return { step = grid.toward(view.robots[view.me], view.robots[3 - view.me]) }
  end,
}
