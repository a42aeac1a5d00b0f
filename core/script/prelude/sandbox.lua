-- Takes away what reaches outside, and what would differ from one machine to the next. docs/scripts.md is the reference.
local host = ...
local write, list_metatable = host.write, host.list_metatable
-- A script can replace any global, and any method of strings, so all that is used here is kept in a local.
local raw_tostring, raw_format, raw_setmetatable = tostring, string.format, setmetatable
local type, error, rawget, select = type, error, rawget, select
local concat, pack, unpack, gmatch, gsub = table.concat, table.pack, table.unpack, string.gmatch, string.gsub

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
  if type(metatable) == "table" then
    list_metatable(metatable)
  end
  return raw_setmetatable(object, metatable)
end

-- A name that was never set is still nil, but it is noted, as it may be a word without its quotes.
setmetatable(_G, { __index = host.note_unset_name })

---- Text without addresses ----

local function to_text(value)
  local kind = type(value)
  if kind ~= "table" and kind ~= "function" then
    return value ~= value and "nan" or raw_tostring(value)
  end
  -- A metatable can hide behind __metatable, so the text itself is checked.
  return (gsub(raw_tostring(value), ": 0x%x+$", ""))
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

function print(...)
  local words = {}
  for i = 1, select("#", ...) do
    words[i] = to_text((select(i, ...)))
  end
  write(concat(words, " "))
end
