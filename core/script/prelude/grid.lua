-- The `grid` library. docs/scripts.md is the reference. A wrong argument that Lua lets pass is noted as a slip.
local host = ...
local list_frames, note_no_point, note_no_x_and_y = host.list_frames, host.note_no_point, host.note_no_x_and_y
local error, ipairs, abs, min, max = error, ipairs, math.abs, math.min, math.max

local grid = {}
_G.grid = grid

function grid.box(points)
  if #points == 0 then
    error("an empty list of points has no box", 2)
  end
  local left, right, bottom, top = points[1].x, points[1].x, points[1].y, points[1].y
  for i = 2, #points do
    local point = points[i]
    left, right, bottom, top = min(left, point.x), max(right, point.x), min(bottom, point.y), max(top, point.y)
  end
  return { left = left, right = right, bottom = bottom, top = top, width = right - left + 1, height = top - bottom + 1 }
end

function grid.frames(points, shape)
  return list_frames(points, shape, false)
end

function grid.leading(points, shape)
  return list_frames(points, shape, true)
end

function grid.same(a, b)
  if a.x == nil or b.x == nil then
    note_no_point()
  end
  return a.x == b.x and a.y == b.y
end

function grid.same_shape(points, others)
  if #points ~= #others or #points == 0 then
    return #points == #others
  end
  local a, b = list_frames(points, nil, true)[1].points, list_frames(others, nil, true)[1].points
  for i = 1, #a do
    if a[i].x ~= b[i].x or a[i].y ~= b[i].y then
      return false
    end
  end
  return true
end

function grid.occupancy(points)
  local rows = {}
  for i = 1, #points do
    local point = points[i]
    rows[point.y] = rows[point.y] or {}
    rows[point.y][point.x] = point
  end
  return function(x, y)
    if y == nil then
      note_no_x_and_y()
    end
    return rows[y] and rows[y][x]
  end
end

-- Each takes a point's offset from the centre of the box to that of its image.
local motions = {
  { "flip-x", -1, 0, 0, 1 },
  { "flip-y", 1, 0, 0, -1 },
  { "rising-diagonal", 0, 1, 1, 0 },
  { "falling-diagonal", 0, -1, -1, 0 },
  { "half-turn", -1, 0, 0, -1 },
  { "quarter-turn", 0, -1, 1, 0 },
}

function grid.symmetries(points)
  local box, at, found = grid.box(points), grid.occupancy(points), {}
  local centre_x, centre_y = (box.left + box.right) / 2, (box.bottom + box.top) / 2
  for _, motion in ipairs(motions) do
    local fits, moves = true, false
    for i = 1, #points do
      local x, y = points[i].x - centre_x, points[i].y - centre_y
      local image = at(centre_x + motion[2] * x + motion[3] * y, centre_y + motion[4] * x + motion[5] * y)
      fits, moves = fits and image ~= nil, moves or image ~= points[i]
    end
    if fits and moves then
      found[#found + 1] = motion[1]
    end
  end
  return found
end

function grid.on_edge(point)
  return point.x % 1 ~= 0 or point.y % 1 ~= 0
end

function grid.distance(a, b)
  return abs(a.x - b.x) + abs(a.y - b.y)
end

function grid.toward(from, to)
  if to.x and to.x ~= from.x then
    return to.x > from.x and "right" or "left"
  elseif to.y and to.y ~= from.y then
    return to.y > from.y and "up" or "down"
  elseif to.x == nil and to.y == nil then
    note_no_point()
  end
  return nil
end

function grid.sees(points, a, b)
  local dx, dy = b.x - a.x, b.y - a.y
  for i = 1, #points do
    local x, y = points[i].x - a.x, points[i].y - a.y
    local along = x * dx + y * dy
    if x * dy == y * dx and along > 0 and along < dx * dx + dy * dy then
      return false
    end
  end
  return true
end

local offsets = { right = { 1, 0 }, left = { -1, 0 }, up = { 0, 1 }, down = { 0, -1 } }

function grid.is_clear(points, from, step)
  local offset = offsets[step] or error("a step is right, left, up or down", 2)
  local goal = { x = from.x + offset[1], y = from.y + offset[2] }
  for i = 1, #points do
    if grid.distance(points[i], goal) < 1 then
      return false
    end
  end
  return true
end
