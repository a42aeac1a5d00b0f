-- Runs before each script. It takes away what reaches outside, replaces what would differ from one machine to the
-- next, and adds `grid`. docs/scripts.md is the reference.
local serial, list_frames = ...
local raw_next, raw_tostring, raw_format, raw_setmetatable = next, tostring, string.format, setmetatable
local type, error, rawget, getmetatable, select = type, error, rawget, getmetatable, select
local move, concat, pack, unpack, gmatch = table.move, table.concat, table.pack, table.unpack, string.gmatch
local abs, min, max = math.abs, math.min, math.max

for _, name in ipairs { "collectgarbage", "dofile", "load", "loadfile", "warn" } do
  _G[name] = nil
end
string.dump = nil

function math.random()
  error("a robot has no math.random; it has its own coins, as in view:toss(2)", 2)
end
math.randomseed = math.random

-- When garbage is collected is no part of the language.
function setmetatable(object, metatable)
  if type(metatable) == "table" and (rawget(metatable, "__gc") ~= nil or rawget(metatable, "__mode") ~= nil) then
    error("a script has neither __gc nor __mode", 2)
  end
  return raw_setmetatable(object, metatable)
end

---- Text without addresses ----

local function to_text(value)
  local kind = type(value)
  if kind ~= "table" and kind ~= "function" then
    return value ~= value and "nan" or raw_tostring(value)
  end
  -- A metatable can hide behind __metatable, so the text itself is checked.
  return (raw_tostring(value):gsub(": 0x%x+$", ""))
end
tostring = to_text

function string.format(format, ...)
  for letter in gmatch(format, "%%[^%a%%]*([%a%%])") do
    if letter == "p" then
      error("a script cannot see addresses, so there is no %p", 2)
    end
  end
  local values = pack(...)
  for i = 1, values.n do
    if type(values[i]) == "table" or type(values[i]) == "function" then
      values[i] = to_text(values[i])
    end
  end
  return raw_format(format, unpack(values, 1, values.n))
end

local printed
function print(...)
  local words = {}
  for i = 1, select("#", ...) do
    words[i] = to_text((select(i, ...)))
  end
  printed = printed or {}
  printed[#printed + 1] = concat(words, " ")
end

---- A fixed order ----

local function less(a, b)
  return a < b
end

local function merge(from, to, first, middle, last, before)
  local left, right = first, middle + 1
  for i = first, last do
    if right > last or (left <= middle and not before(from[right], from[left])) then
      to[i], left = from[left], left + 1
    else
      to[i], right = from[right], right + 1
    end
  end
end

-- Lua's own sort picks pivots by the clock. This one keeps equal items in their order.
local function sort(list, before)
  local count, width = #list, 1
  local from, to = move(list, 1, count, 1, {}), {}
  while width < count do
    for first = 1, count, 2 * width do
      merge(from, to, first, min(first + width - 1, count), min(first + 2 * width - 1, count), before or less)
    end
    from, to, width = to, from, 2 * width
  end
  move(from, 1, count, 1, list)
end
table.sort = sort

local rank_of_type = { number = 1, string = 2, boolean = 3, table = 4, ["function"] = 4 }

local function key_before(a, b)
  local rank, other = rank_of_type[type(a)], rank_of_type[type(b)]
  if rank ~= other then
    return rank < other
  elseif rank <= 2 then
    return a < b
  elseif rank == 3 then
    return b and not a
  elseif serial(a) == 0 and serial(b) == 0 and a ~= b then
    error("built-in functions have no order, so two of them cannot be keys of one table", 0)
  end
  return serial(a) < serial(b)
end

function next(object, after)
  local found
  for key in raw_next, object do
    if (after == nil or key_before(after, key)) and (found == nil or key_before(key, found)) then
      found = key
    end
  end
  if found == nil then
    return nil
  end
  return found, rawget(object, found)
end

function pairs(object)
  local metatable = getmetatable(object)
  if type(metatable) == "table" and rawget(metatable, "__pairs") then
    return rawget(metatable, "__pairs")(object)
  elseif type(object) ~= "table" then
    error("bad argument #1 to 'pairs' (table expected, got " .. type(object) .. ")", 2)
  end
  local keys, count, is_sorted = {}, 0, true
  for key in raw_next, object do
    count = count + 1
    keys[count], is_sorted = key, is_sorted and key == count
  end
  if not is_sorted then
    sort(keys, key_before)
  end
  local i = 0
  return function()
    while i < count do
      i = i + 1
      if rawget(object, keys[i]) ~= nil then
        return keys[i], rawget(object, keys[i])
      end
    end
    return nil
  end, object, nil
end

---- The grid ----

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
  end
  return nil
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

return function()
  return printed and concat(printed, "\n")
end
