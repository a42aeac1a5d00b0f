-- Robots that hide each other move until all see each other. First each finds a column of its own. Then one that
-- stands between two others steps up: it sees both, so it knows that it is in the way.
local function is_in_the_way(me, robots)
  for _, a in ipairs(robots) do
    for _, b in ipairs(robots) do
      if not grid.sees({ me }, a, b) then
        return true
      end
    end
  end
  return false
end

local function shares_column(robots, side)
  for _, robot in ipairs(robots) do
    if robot.x == 0 and robot.y * side > 0 then
      return true
    end
  end
  return false
end

return {
  name = "see-all",
  title = "See each other",
  description = "A robot that hides two others from each other steps aside, until all see all.",
  scheduler = "ssync",
  axes = "compass",
  opaque = true,
  starts = "any",

  goal = function(world)
    for _, a in ipairs(world.robots) do
      for _, b in ipairs(world.robots) do
        if not grid.sees(world.robots, a, b) then
          return false
        end
      end
    end
    return true
  end,

  decide = function(view)
    local at = grid.occupancy(view.robots)
    if shares_column(view.robots, 1) then
      return { why = "It waits for the robot above it to leave its column." }
    elseif shares_column(view.robots, -1) then
      -- A robot below the next point might step up onto it in the same round.
      if at(1, 0) or at(1, -1) then
        return { step = "up", why = "It must leave this column, but a neighbour is in its way." }
      end
      return { step = "right", why = "It leaves this column to the robot below." }
    elseif is_in_the_way(view.robots[view.me], view.robots) then
      return { step = "up", why = "It stands between two others." }
    end
    return { why = "It is in nobody’s way." }
  end,
}
