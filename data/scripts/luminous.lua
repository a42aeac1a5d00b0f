-- FastAPF, the time-optimal algorithm for robots with lights of Ghosh, Goswami, Sharma and Sau, "Move and Time Optimal
-- Arbitrary Pattern Formation by Asynchronous Robots on Infinite Grid". Conditions and procedures keep the paper's
-- numbers.
--
-- The paper as printed needs seven repairs, which are switches here. With all on, this is the built-in algorithm.
--   L1  The tail parks beyond the other robots. Off: beyond the box, which grows with it.
--   L2  The head steps left again if the robots mirror about its diagonal. Off: it stays at the corner.
--   L3  Only inner robots count toward a saturated row. Off: the head and the tail count too.
--   L4  The tail returns from its parking place, lit, and down first. Off: from anywhere, unlit, and sideways first.
--   L5  The head always lights first, and C3 needs the inner lights off. Off: II and III need no HEAD, and C3 ignores
--       lights.
--   L6  In a square box, frames in which the pattern is nearly done come first. Off: the largest string decides.
--   L7  Robots wait while one is on an edge, except in V and VI. Off: they never wait for that.

-- These are set for each Look, in the frame that is chosen. P and T list the robots and the target in scan order, so
-- P[1] is the head and P[k] the tail. The box is n wide and the target's N by M. This robot is P[me].
local P, T, k, n, N, M, me, repairs

local function placed(points, first, last)
  for i = first, last do
    if not grid.same(points[i], T[i]) then
      return false
    end
  end
  return true
end

local function any(points, first, last, holds)
  for i = first, last do
    if holds(points[i]) then
      return true
    end
  end
  return false
end

local function keep(frames, holds)
  local kept = {}
  for _, frame in ipairs(frames) do
    if holds(frame) then
      kept[#kept + 1] = frame
    end
  end
  return kept
end

local function shows_head(robot) return robot.light == "head" end
local function shows_line(robot) return robot.light == "line" end

local function position(robot) return robot.y * 2 * n + robot.x end
local function colour(robot) return shows_line(robot) and 2 or shows_head(robot) and 1 or 0 end

-- The frames whose list of keys is smallest. grid.leading cannot do this, as it takes no choice of frames.
local function smallest(frames, key)
  for i = 1, k do
    if #frames < 2 then
      break
    end
    local least = math.huge
    for _, frame in ipairs(frames) do
      least = math.min(least, key(frame.points[i]))
    end
    frames = keep(frames, function(frame) return key(frame.points[i]) == least end)
  end
  return frames
end

local function is_nearly_done(frame)
  local points = frame.points
  if points[1].x ~= 0 or not placed(points, 2, k - 1) then
    return false
  elseif any(points, 1, k, shows_line) then
    return shows_line(points[k])
  end
  return placed(points, k, k)
end

-- Returns a frame that lists the lit head first, if there is one, and whether two such tie in a square box.
local function choose_frame(robots)
  local frames = grid.frames(robots, "wide")
  n = frames[1].width
  local is_square = n == frames[1].height
  frames = keep(frames, function(frame) return shows_head(frame.points[1]) end)
  local leading = smallest(frames, position)
  local preferred = repairs.L6 and is_square and smallest(keep(frames, is_nearly_done), position) or {}
  return smallest(#preferred > 0 and preferred or leading, colour)[1], is_square and #leading > 1
end

-- The set of saturated rows. In scan order, the counts below, on and above a row match the target's exactly when the
-- row holds the same ranks as the target's row does. A robot on an edge into the row spoils it.
local function saturated_rows()
  local low, high = 1, k
  if repairs.L3 then
    low, high = 2, k - 1
  end
  local rows, first = {}, low
  for last = low, high do
    local y = T[last].y
    if last == high or T[last + 1].y > y then
      rows[y] = P[first].y == y and P[last].y == y
        and (first == low or P[first - 1].y <= y - 1) and (last == high or P[last + 1].y >= y + 1)
      first = last + 1
    end
  end
  return rows
end

local function tail_is_far()
  local x = P[k].x
  if not repairs.L1 then
    return x >= math.max(n, N, k - 1) -- never, as the tail is in the box
  end
  return x > math.max(P[k].y, N - 1) and x >= k - 1 and not any(P, 1, k - 1, function(p) return p.x >= x end)
end

local function C0() return placed(P, 1, k) end
local function C3() return placed(P, 2, k - 1) and not (repairs.L5 and any(P, 2, k - 1, shows_line)) end
local function C1() return C3() and placed(P, k, k) end
local function C2() return C3() and placed(P, 1, 1) end
local function C5() return P[1].x == 0 end
local function C7() return tail_is_far() and P[k].y >= M - 1 end

local function C6(saturated)
  return not any(P, 2, k - 1, function(p) return not (shows_line(p) or saturated[p.y]) end)
end

-- A head or tail between points leaves the box undefined. Inner robots cannot change it once the tail is parked.
local function must_wait()
  if not repairs.L7 or not any(P, 1, k, grid.on_edge) then
    return false
  end
  return grid.on_edge(P[1]) or grid.on_edge(P[k]) or not (shows_head(P[1]) and C5() and C7()) or shows_line(P[k])
end

-- Each procedure returns this robot's reason, and then its step or its new light.

local function only(rank, ...)
  if me == rank then
    return ...
  end
  return rank == 1 and "it is the head's turn" or "it is the tail's turn"
end

local function place_head()
  local step = grid.toward(P[1], { x = T[1].x })
  if step then
    return only(1, "the head walks to its target", step)
  end
  return only(1, "the head has arrived, and turns off", nil, "off")
end

-- Down first, so that the box stays wide for as long as it can.
local function return_lit_tail()
  if P[k].y > T[k].y then
    return only(k, "the tail comes down to its target's row", "down")
  elseif P[k].x > T[k].x then
    return only(k, "the tail walks to its target", "left")
  end
  return only(k, "the tail has arrived, and turns off", nil, "off")
end

local function return_unlit_tail()
  if P[k].y < T[k].y then
    return only(k, "the tail climbs to its target's row", "up")
  end
  return only(k, "the tail walks to its target, sideways first", grid.toward(P[k], T[k]))
end

local function park_tail()
  if tail_is_far() then
    return only(k, "the tail climbs to the target's top row", "up")
  end
  return only(k, "the tail is not yet far enough out", "right")
end

-- A sideways step, if the next point and both edges at it in this row are empty.
local function slide(x, why)
  local p = P[me]
  local neighbour = P[x > p.x and me + 1 or me - 1]
  if neighbour.y == p.y and grid.distance(neighbour, p) < 2 then
    return "another robot is in this one's way"
  end
  return why, grid.toward(p, { x = x })
end

local function take_column(saturated)
  local p, column = P[me], me - 1
  if me == 1 or me == k then
    return "this robot marks the frame while the inner ones spread out"
  elseif shows_line(p) or saturated[p.y] then
    return "this robot waits until the others have their columns"
  elseif p.x == column then
    return "this robot is in the column of its rank, and turns LINE on", nil, "line"
  end
  return slide(column, "this robot slides to the column of its rank")
end

local function fill_rows(saturated)
  local p = P[me]
  if me == 1 or me == k then
    return "this robot marks the frame while the inner ones fill the rows"
  elseif not saturated[p.y] then
    local goal = T[math.floor(p.x) + 1]
    local step = goal and grid.toward(p, { y = goal.y })
    return step and "this robot walks to its target's row" or "this robot waits until its row is saturated", step
  elseif shows_line(p) then
    return "this robot's row is saturated, so it turns off", nil, "off"
  elseif p.x == T[me].x then
    return "this robot is on its target"
  end
  return slide(T[me].x, "this robot slides along its saturated row to its target")
end

-- Each returns the procedure, why it applies, and what the procedure returns.

local function dispatch_unlit()
  if not repairs.L5 and C1() then
    return "II", "C1", place_head()
  elseif not repairs.L5 and C2() then
    return "III", "C2", return_unlit_tail()
  end
  return "I", "not C4", only(1, "the head turns its light on", nil, "head")
end

local function dispatch_lit(frames_tie)
  if shows_line(P[k]) then
    return "III", "The tail shows LINE", return_lit_tail()
  elseif C1() then
    return "II", "C1", place_head()
  elseif not C5() then
    return "I", "not C5", only(1, "the head walks to the origin", "left")
  elseif repairs.L2 and frames_tie then
    return "I", "Two frames tie", only(1, "the head breaks the tie", "left")
  elseif not repairs.L4 and C3() then
    return "III", "C3 and C5", return_unlit_tail()
  elseif not C7() then
    return "IV", "not C7", park_tail()
  elseif C3() then
    return "III", "C3 and C7", only(k, "the tail turns LINE on for its way back", nil, "line")
  end
  local saturated = saturated_rows()
  if not C6(saturated) then
    return "V", "not C6", take_column(saturated)
  end
  return "VI", "C6", fill_rows(saturated)
end

local function decide(view)
  local goal = grid.leading(view.target, "wide")[1]
  T, N, M, k, repairs = goal.points, goal.width, goal.height, #goal.points, view.switches

  local C4 = any(view.robots, 1, k, shows_head)
  local frame, frames_tie
  if C4 then
    frame, frames_tie = choose_frame(view.robots)
  else
    frame = grid.leading(view.robots, "wide")[1]
  end
  if not frame then
    return { why = "No wide frame lists the lit head first." }
  end
  P, me = frame.points, frame.me
  if must_wait() then
    return { why = "A robot is on an edge." }
  elseif not C4 and C0() then
    return { why = "C0: all robots are on their targets." }
  end

  local phase, conditions, why, step, light = (C4 and dispatch_lit or dispatch_unlit)(frames_tie)
  return { step = frame.steps[step], light = light, phase = phase, why = conditions .. ": " .. why .. "." }
end

return {
  name = "luminous-script",
  title = "Luminous, as a script",
  description = "The paper's luminous algorithm, with its repairs as switches.",
  lights = { "off", "head", "line" },
  phases = {
    { name = "I", title = "Elect the head", caption = "The head turns its light on and walks to the origin." },
    { name = "II", title = "Place the head", caption = "The head walks to its target point and turns off." },
    { name = "III", title = "Bring the tail back", caption = "The tail returns to the last target point." },
    { name = "IV", title = "Park the tail", caption = "The tail walks far out, to make room for a column each." },
    { name = "V", title = "Spread out", caption = "The inner robots slide into columns of their own and light up." },
    { name = "VI", title = "Fill the rows", caption = "Robots go to their rows, and each full row slides into place." },
  },
  starts = "asymmetric",
  switches = { "L1", "L2", "L3", "L4", "L5", "L6", "L7" },
  decide = decide,
}
