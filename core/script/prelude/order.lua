-- Gives sorting and the keys of a table one order on every machine.
local serial = (...).serial
local raw_next, raw_rawset, raw_getmetatable, raw_setmetatable = next, rawset, getmetatable, setmetatable
local type, error, rawget, rawequal = type, error, rawget, rawequal
local move, min, log, to_integer = table.move, math.min, math.log, math.tointeger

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

local function sorted_keys(object)
  local keys, count, is_sorted = {}, 0, true
  for key in raw_next, object do
    count = count + 1
    keys[count], is_sorted = key, is_sorted and key == count
  end
  if not is_sorted then
    sort(keys, key_before)
  end
  return keys, count
end

function pairs(object)
  local metatable = raw_getmetatable(object)
  if type(metatable) == "table" and rawget(metatable, "__pairs") then
    return rawget(metatable, "__pairs")(object)
  elseif type(object) ~= "table" then
    error("bad argument #1 to 'pairs' (table expected, got " .. type(object) .. ")", 2)
  end
  local keys, count = sorted_keys(object)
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

---- next ----

-- A small table is searched at each call. A larger one gets an index: its keys in order, and those that were added
-- since. Searching those is paid for until it has cost as much as sorting anew.
local LARGEST_SEARCHED = 32
local indexes = raw_setmetatable({}, { __mode = "k" })

-- This metatable, which a script never sees, tells of new keys. A table that has its own cannot be watched, so its
-- index lasts for one traversal; Lua does not allow new keys during that.
local watcher = {}

local function forget(object)
  indexes[object] = nil
  if raw_getmetatable(object) == watcher then
    raw_setmetatable(object, nil)
  end
end

local function note_key(object, key)
  local index = indexes[object]
  local added = index.added
  added[#added + 1] = type(key) == "number" and to_integer(key) or key
  if #added > 2 * index.size then
    forget(object)
  end
end

function watcher.__newindex(object, key, value)
  raw_rawset(object, key, value)
  if value ~= nil then
    note_key(object, key)
  end
end

function rawset(object, key, value)
  local is_new = indexes[object] and value ~= nil and rawget(object, key) == nil
  raw_rawset(object, key, value)
  if is_new then
    note_key(object, key)
  end
  return object
end

-- A table that gets a metatable of its own is watched no longer.
function setmetatable(object, ...)
  if indexes[object] then
    forget(object)
  end
  return raw_setmetatable(object, ...)
end

function getmetatable(...)
  local metatable = raw_getmetatable(...)
  if metatable == watcher then
    return nil
  end
  return metatable
end

local function make_index(object, keys, added, size)
  if raw_getmetatable(object) == nil then
    raw_setmetatable(object, watcher)
  end
  indexes[object] = { keys = keys, added = added, size = size, first = 1, last_found = 0, searched = 0 }
  return indexes[object]
end

-- The place of the first key in the index that comes after this one.
local function place_after(index, after)
  local keys = index.keys
  if rawequal(keys[index.last_found], after) then
    return index.last_found + 1
  end
  local low, high = index.first, #keys + 1
  while low < high do
    local middle = (low + high) // 2
    if key_before(after, keys[middle]) then
      high = middle
    else
      low = middle + 1
    end
  end
  return low
end

local function search_index(object, index, after)
  if index.searched > index.size * log(index.size, 2) / 4 then
    local keys, count = sorted_keys(object)
    index = make_index(object, keys, {}, count + LARGEST_SEARCHED)
  end
  local keys, added = index.keys, index.added
  local start = after == nil and index.first or place_after(index, after)
  local place = start
  while keys[place] ~= nil and rawget(object, keys[place]) == nil do
    place = place + 1
  end
  index.first, index.last_found = after == nil and place or index.first, place
  index.searched = index.searched + place - start + #added
  local found = keys[place]
  for i = 1, #added do
    local key = added[i]
    if rawget(object, key) ~= nil and (after == nil or key_before(after, key))
        and (found == nil or key_before(key, found)) then
      found = key
    end
  end
  return found
end

local function search_table(object, after)
  local found, count = nil, 0
  for key in raw_next, object do
    count = count + 1
    if (after == nil or key_before(after, key)) and (found == nil or key_before(key, found)) then
      found = key
    end
  end
  if count > LARGEST_SEARCHED then
    local keys = {}
    for key in raw_next, object do
      keys[#keys + 1] = key
    end
    make_index(object, {}, keys, count)
  elseif indexes[object] then
    forget(object)
  end
  return found
end

function next(object, after)
  local index = indexes[object]
  if index and raw_getmetatable(object) ~= watcher and (after == nil or not rawequal(after, index.latest)) then
    index = nil
  end
  local found
  if index then
    found = search_index(object, index, after)
  else
    found = search_table(object, after)
  end
  if indexes[object] then
    indexes[object].latest = found
  end
  if found == nil then
    return nil
  end
  return found, rawget(object, found)
end
