-- A binary heap, ordered by deadline and then by order of scheduling.
local heap, size, order, now, sum = {}, 0, 0, 0, 0

local function before(a, b)
  return a.due < b.due or (a.due == b.due and a.order < b.order)
end

local function schedule(due, callback, argument)
  order, size = order + 1, size + 1
  local timer, at = { due = due, order = order, callback = callback, argument = argument }, size
  while at > 1 and before(timer, heap[at // 2]) do
    heap[at], at = heap[at // 2], at // 2
  end
  heap[at] = timer
end

local function take()
  local first, last, at = heap[1], heap[size], 1
  size = size - 1
  while 2 * at <= size do
    local child = 2 * at
    if child < size and before(heap[child + 1], heap[child]) then child = child + 1 end
    if not before(heap[child], last) then break end
    heap[at], at = heap[child], child
  end
  heap[at] = last
  return first
end

local function ring(id)
  sum = (sum * 31 + id) % 1000003
  schedule(now + id % 7 + 1, ring, id)
end

for id = 0, 999 do ring(id) end
for _ = 1, 1000 do
  now = now + 1
  while heap[1].due <= now do
    local timer = take()
    timer.callback(timer.argument)
  end
end
print(sum)
