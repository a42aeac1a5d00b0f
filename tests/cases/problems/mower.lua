-- Two robots mow a room for ever, in lanes. F follows, and the leader shows L or R for its next turn, or T in one.
-- A rule has the marks above, to the left, here, to the right and below; "?" is anything and "." is empty.
local rules = {
  { "? ? f lrt ?", "right" },
  { "? f lr . ?", "right" },
  { ". f l w ?", "up", "t" },
  { "? f r w .", "down", "t" },
  { "? f t ? w", "up", "r" },
  { "w f t ? ?", "down", "l" },
  { "w f l w ?", "down", "r", needs = "turns-at-the-top" },
  { "w f l w ?", "down", "l" },
  { "? f r w w", "up", "l", needs = "turns-at-the-bottom" },
}
local places = { { 0, 1 }, { -1, 0 }, { 0, 0 }, { 1, 0 }, { 0, -1 } }
local offsets = { right = { 1, 0 }, up = { 0, 1 }, down = { 0, -1 } }

local function turn(offset, quarters)
  local x, y = offset[1], offset[2]
  for _ = 1, quarters do
    x, y = -y, x
  end
  return x, y
end

local function matches(rule, quarters, mark)
  local place = 0
  for allowed in rule[1]:gmatch("%S+") do
    place = place + 1
    if allowed ~= "?" and not allowed:find(mark(turn(places[place], quarters)), 1, true) then
      return false
    end
  end
  return true
end

return {
  name = "mower",
  goal = "patrol",
  scheduler = "fsync",
  axes = "chirality",
  visibility = 1,
  moves = "instant",
  lights = { "f", "l", "r", "t" },
  switches = { "turns-at-the-top", "turns-at-the-bottom" },
  decide = function(view)
    local robot, wall = grid.occupancy(view.robots), grid.occupancy(view.walls)
    local function mark(x, y)
      return wall(x, y) and "w" or robot(x, y) and robot(x, y).light or "."
    end
    for _, rule in ipairs(rules) do
      for quarters = 0, 3 do
        if (not rule.needs or view.switches[rule.needs]) and matches(rule, quarters, mark) then
          local x, y = turn(offsets[rule[2]], quarters)
          return { step = grid.toward({ x = 0, y = 0 }, { x = x, y = y }), light = rule[3] }
        end
      end
    end
  end,
}
