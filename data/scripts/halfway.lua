-- Two robots on one row, an even distance apart, meet in the middle. Without lights, a scheduler could let just one
-- of them take a step, and then have them walk into each other. So each shows its number of steps, modulo 3, and never
-- gets more than one ahead.
local after = { off = "one", one = "two", two = "off" }

return {
  name = "halfway",
  title = "Meet halfway",
  description = "Two robots count their steps with lights, so that neither gets more than one ahead.",
  goal = "gather",
  scheduler = "ssync",
  stacks = "counted",
  lights = { "off", "one", "two" },
  starts = "any",

  decide = function(view)
    assert(#view.robots == 2, "this algorithm is for two robots")
    local me, other = view.robots[view.me], view.robots[3 - view.me]
    if grid.same(me, other) then
      return { why = "They have met." }
    elseif me.light == after[other.light] then
      return { why = "It is one step ahead, so it waits." }
    end
    local why = me.light == other.light and "Both have taken as many steps." or "It is one step behind."
    return { step = grid.toward(me, other), light = after[me.light], why = why }
  end,
}
