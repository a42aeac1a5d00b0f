-- Each robot walks right to the wall, and on its way goes through all sixteen lights.
local names = { "off", "a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l", "m", "n", "o" }
local after = {}
for index, name in ipairs(names) do
  after[name] = names[index % #names + 1]
end

return {
  name = "lights",
  goal = "explore",
  scheduler = "fsync",
  axes = "compass",
  visibility = 2,
  starts = "any",
  lights = names,
  decide = function(view)
    if not grid.occupancy(view.walls)(1, 0) then
      return { step = "right", light = after[view.light] }
    end
  end,
}
