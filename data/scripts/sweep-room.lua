-- One robot with a compass, which sees a single step, explores an empty room of any size and then stops. Its light is
-- all its memory: off until it has found the bottom left corner, and then the direction of its lane.
local lanes = {
  east = { step = "right", x = 1, next = "west" },
  west = { step = "left", x = -1, next = "east" },
}

return {
  name = "sweep-room",
  title = "Sweep a room",
  description = "A robot finds a corner, sweeps the room row by row, and stops.",
  goal = "explore",
  axes = "compass",
  visibility = 1,
  lights = { "off", "east", "west" },
  phases = {
    { name = "corner", title = "Find the corner", caption = "It follows its compass to the bottom left corner." },
    { name = "sweep", title = "Sweep", caption = "It goes along a row, steps up at the wall, and turns back." },
  },

  decide = function(view)
    local wall, lane = grid.occupancy(view.walls), lanes[view.light]
    if not lane then
      if not wall(-1, 0) then
        return { step = "left", phase = "corner", why = "There is no wall on its left yet." }
      elseif not wall(0, -1) then
        return { step = "down", phase = "corner", why = "There is no wall below it yet." }
      end
      return { light = "east", phase = "sweep", why = "It is in the corner, where the first row begins." }
    elseif not wall(lane.x, 0) then
      return { step = lane.step, phase = "sweep", why = "The row goes on." }
    elseif not wall(0, 1) then
      return { step = "up", light = lane.next, phase = "sweep", why = "The row ends, and there is another above." }
    end
    return { phase = "sweep", why = "The last row ends here." }
  end,
}
