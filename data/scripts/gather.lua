-- Any number of robots with a compass gather at the top right corner of their box. Nobody ever passes that corner,
-- so it is the same in every view, however old.
return {
  name = "gather",
  title = "Gather",
  description = "All robots walk to the top right corner of their box, which never moves.",
  goal = "gather",
  axes = "compass",
  stacks = "unseen",
  swaps = true,
  starts = "any",

  decide = function(view)
    local box = grid.box(view.robots)
    if box.right == 0 and box.top == 0 then
      return { why = "It stands on the corner." }
    elseif box.right >= box.top then
      return { step = "right", why = "The corner is at least as far to the right as it is up." }
    end
    return { step = "up", why = "The corner is further up than it is to the right." }
  end,
}
