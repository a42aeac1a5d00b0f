-- The move-optimal algorithm for oblivious robots of Ghosh, Goswami, Sharma and Sau, "Move and Time Optimal Arbitrary
-- Pattern Formation by Asynchronous Robots on Infinite Grid". Conditions and phases keep the paper's numbers.
--
-- The paper as printed needs three repairs, which are switches here. With all on, this is the built-in algorithm.
--   O2  Phase 5 goes on while the robots have the filling shape. Off: only while all stand on the line.
--   O3  In phase 6 the tail moves toward its target. Off: it moves left.
--   O4  It leaves by the left where it would cross the others' mirror line. Off: it crosses.

-- These are set for each Look, in the leading tall frame. P and T list the robots and the target in scan order, so P[1]
-- is the head and P[k] the tail. The box is n wide and m high, the target's N by M, and without the tail the robots
-- reach H wide and V high.
local P, T, k, n, m, N, M, H, V, at, repairs

local function placed(first, last)
  for i = first, last do
    if not grid.same(P[i], T[i]) then
      return false
    end
  end
  return true
end

local function S0() return placed(1, k) end
local function S1() return placed(1, k - 1) end
local function S2() return P[k].x == T[k].x end
local function S3() return m >= math.max(N, n) + 2 end
local function S4() return m >= 2 * math.max(M, V) end
local function S5() return P[1].x == 0 and P[1].y == 0 end
local function S6() return n >= math.max(N + 1, H + 1, k) end
local function S7() return placed(2, k - 1) end

-- Without the tail, the robots mirror left to right.
local function S8()
  for i = 1, k - 1 do
    local image = at(H - 1 - P[i].x, P[i].y)
    if not image or image == P[k] then
      return false
    end
  end
  return H > 1
end

-- The length of the unbroken run of robots from the origin along row 0.
local function line_length()
  local c = 0
  while at(c, 0) do
    c = c + 1
  end
  return c
end

-- The inner target points, in the opposite order to that in which they are filled.
local function list_slots()
  local slots = table.move(T, 2, k - 1, 1, {})
  table.sort(slots, function(a, b)
    return a.y < b.y or (a.y == b.y and a.y > 0 and a.x > b.x)
  end)
  return slots
end

-- The filling shape: a line from the origin, the highest slots filled, and one robot on its way to the next slot.
-- Returns that robot's rank and its slot.
local function S10()
  local slots, settled = list_slots(), { [P[1]] = true, [P[k]] = true }
  local i = #slots
  while at(slots[i].x, slots[i].y) and not settled[at(slots[i].x, slots[i].y)] do
    settled[at(slots[i].x, slots[i].y)] = true
    i = i - 1
  end
  if line_length() < (repairs.O2 and i or k - 1) then
    return nil
  end
  local rank, q = i + 1, slots[i]
  while settled[P[rank]] do
    rank = rank + 1
  end
  local p = P[rank]
  if i == k - 2 or p.y < q.y or (p.y == q.y and (q.y == 0 and p.x < q.x or q.y > 0 and p.x > q.x)) then
    return rank, q
  end
end

local function form_line()
  local c = line_length()
  local rank = c + 1
  if P[rank].y == 0 then
    return rank, "left"
  end
  while P[rank + 1].y == P[rank].y do
    rank = rank + 1
  end
  return rank, P[rank].x < c and "right" or "down"
end

local function fill(rank, q)
  local p = P[rank]
  return rank, p.y < q.y and p.x >= q.x and "up" or grid.toward(p, { x = q.x }) or "down"
end

local function align_tail()
  if not repairs.O3 or (repairs.O4 and S8() and P[k].x < H and T[k].x >= H) then
    return k, "left"
  end
  return k, grid.toward(P[k], { x = T[k].x })
end

-- Returns the phase, why it applies, the rank of the one robot that moves, and its step.
local function dispatch()
  if S1() and S2() then
    return "8", "S1 and S2", k, grid.toward(P[k], T[k])
  elseif not (S3() and S4()) then
    return "1", "not both S3 and S4", k, "up"
  elseif S7() and S2() then
    return "7", "S7 and S2", 1, grid.toward(P[1], { x = T[1].x })
  elseif not S5() then
    return "2", "not S5", 1, "left"
  elseif S7() then
    return "6", "S7 but not S2", align_tail()
  elseif not S6() then
    return "3", "not S6", k, S8() and P[k].x < H and "left" or "right"
  elseif S10() then
    return "5", "S10", fill(S10())
  end
  return "4", "not S10", form_line()
end

local function decide(view)
  for _, robot in ipairs(view.robots) do
    if grid.on_edge(robot) then
      return { why = "A robot is on an edge." }
    end
  end
  local frame, goal = grid.leading(view.robots, "tall")[1], grid.leading(view.target, "tall")[1]
  P, n, m, T, N, M = frame.points, frame.width, frame.height, goal.points, goal.width, goal.height
  k, at, repairs = #P, grid.occupancy(P), view.switches
  if S0() then
    return { why = "S0: the pattern is formed." }
  end
  local rest = grid.box(table.move(P, 1, k - 1, 1, {}))
  H, V = rest.right + 1, rest.top + 1

  local phase, conditions, mover, step = dispatch()
  local is_mover = mover == frame.me
  return {
    step = is_mover and frame.steps[step],
    phase = phase,
    why = conditions .. (is_mover and ", and it is this robot's turn." or ", but it is another robot's turn."),
  }
end

return {
  name = "oblivious-script",
  title = "Oblivious, as a script",
  description = "The paper's oblivious algorithm, with its repairs as switches.",
  phases = {
    { name = "1", title = "Stretch the box", caption = "The tail walks away along y." },
    { name = "2", title = "Head to the corner", caption = "The head walks to the origin." },
    { name = "3", title = "Widen the box", caption = "The tail walks along x, to make room for a line." },
    { name = "4", title = "Form a line", caption = "One at a time, the inner robots queue up on the x axis." },
    { name = "5", title = "Fill the pattern", caption = "One at a time, robots leave the line for the target." },
    { name = "6", title = "Align the tail", caption = "The tail lines up with its target point." },
    { name = "7", title = "Place the head", caption = "The head walks to its target point." },
    { name = "8", title = "Place the tail", caption = "The tail walks to the last free point." },
  },
  starts = "asymmetric",
  switches = { "O2", "O3", "O4" },
  decide = decide,
}
