-- Coroutines, with a queue of those that can go on.
local ready, head, tail = {}, 1, 0

local function wake(job)
  tail = tail + 1
  ready[tail] = job
end

local function write(channel, item)
  channel[#channel + 1] = item
  if channel.reader then wake(channel.reader) end
  channel.reader = false
end

local function read(channel)
  while #channel == 0 do
    channel.reader = coroutine.running()
    coroutine.yield()
  end
  return table.remove(channel, 1)
end

local first = {}
local last = first
for _ = 1, 500 do
  local from, to = last, {}
  wake(coroutine.create(function()
    while true do write(to, read(from) + 1) end
  end))
  last = to
end

wake(coroutine.create(function()
  local n = 500
  repeat
    write(first, n)
    n = read(last)
  until n >= 1000000
  print(n)
end))

while head <= tail do
  local job = ready[head]
  ready[head], head = nil, head + 1
  coroutine.resume(job)
end
