-- Two robots come to stand side by side. They are mirror images, so only coins can choose which of them walks.
-- Each shows its coin as a light. If the two agree, both show AGAIN before they toss anew: otherwise a scheduler could
-- let one look until its coin matches the other's, for ever.
local function elect(view, mine, theirs)
  if mine == "off" and theirs ~= "again" then
    return { light = view:toss(2) and "heads" or "tails", why = "It tosses its coin." }
  elseif mine == "again" then
    return { light = (theirs == "again" or theirs == "off") and "off" or nil, why = "Both must forget the last toss." }
  elseif mine ~= "off" and (theirs == mine or theirs == "again") then
    return { light = "again", why = "The coins agree." }
  elseif mine == "heads" and theirs == "tails" then
    return { light = "walk", why = "Heads beats tails." }
  end
  return { why = "It waits for the other." }
end

return {
  name = "meet",
  title = "Meet",
  description = "Two robots toss coins to choose the one that walks to the other.",
  lights = { "off", "heads", "tails", "again", "walk" },
  phases = {
    { name = "toss", title = "Toss coins", caption = "Both show a coin, again and again until the two differ." },
    { name = "walk", title = "Walk", caption = "The one with heads walks, and the other waits." },
    { name = "rest", title = "Turn off", caption = "They stand side by side, so both turn their lights off." },
  },
  starts = "any",

  decide = function(view)
    assert(#view.robots == 2, "this algorithm is for two robots")
    local me, other = view.robots[view.me], view.robots[3 - view.me]
    if grid.distance(me, other) == 1 then
      return { light = "off", phase = "rest", why = "They have met." }
    elseif me.light == "walk" then
      return { step = grid.toward(me, other), phase = "walk", why = "It won the toss." }
    elseif other.light == "walk" then
      return { phase = "walk", why = "The other won the toss." }
    end
    local decision = elect(view, me.light, other.light)
    decision.phase = "toss"
    return decision
  end,
}
