-- Robots on a row close up into an unbroken line. Each steps toward the side that has more robots.
-- It needs an odd number of them: with an even one there is no middle robot that stays put, and two can collide.
return {
  name = "close-ranks",
  title = "Close ranks",
  description = "Each robot steps toward the side with more robots, if the way is clear.",

  decide = function(view)
    -- In its own axes a robot sees the row along x or along y. The view lists it from end to end.
    local robots, me = view.robots, view.me
    local behind, ahead = me - 1, #robots - me
    if behind == ahead then
      return { why = "As many robots are on one side as on the other." }
    end
    local step = grid.toward(robots[me], robots[ahead > behind and me + 1 or me - 1])
    if not grid.is_clear(robots, robots[me], step) then
      return { why = "The next point is taken." }
    end
    return { step = step, why = "More robots are that way, and the next point is free." }
  end,
}
