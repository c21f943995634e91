-- A stateful firewall. `input` is a string with a little-endian pcap file. Time is in microseconds.
local TIMEOUT = 30000000
local unpack, byte = string.unpack, string.byte

local function net(a, b, c, d, length)
  return { prefix = a << 24 | b << 16 | c << 8 | d, mask = (0xffffffff << (32 - length)) & 0xffffffff }
end

local ANY = net(0, 0, 0, 0, 0)
local RULES = {
  { source = ANY, destination = net(203, 0, 113, 0, 24), allows = false },
  { source = net(10, 0, 9, 0, 24), destination = ANY, allows = false },
  { source = ANY, destination = net(10, 0, 2, 0, 24), allows = true },
  { source = net(10, 0, 0, 0, 8), destination = ANY, allows = true },
  { source = ANY, destination = ANY, allows = false },
}

local function allows(source, destination)
  for i = 1, #RULES do
    local rule = RULES[i]
    local from, to = rule.source, rule.destination
    if source & from.mask == from.prefix and destination & to.mask == to.prefix then return rule.allows end
  end
end

local pairs_by_key, live = {}, 0
local queue = { deadline = math.maxinteger }
queue.prev, queue.next = queue, queue

local function renew(pair, now)
  pair.prev.next, pair.next.prev = pair.next, pair.prev
  pair.deadline, pair.prev, pair.next = now + TIMEOUT, queue.prev, queue
  queue.prev.next = pair
  queue.prev = pair
end

local file, at, answers, passed, dropped = input, 25, 0, 0, 0
while at <= #file do
  local seconds, microseconds, length = unpack("<I4I4I4", file, at)
  local now = seconds * 1000000 + microseconds
  local oldest = queue.next
  while now >= oldest.deadline do
    pairs_by_key[oldest.key] = nil
    live = live - 1
    oldest = oldest.next
  end
  queue.next, oldest.prev = oldest, queue

  local ip = at + 16 + 14
  if byte(file, ip) >> 4 == 4 then
    local source, destination = unpack(">I4I4", file, ip + 12)
    local pair = pairs_by_key[source << 32 | destination]
    if pair then
      renew(pair, now)
      answers = answers + 1
    elseif allows(source, destination) then
      local key = destination << 32 | source
      pair = pairs_by_key[key]
      if not pair then
        pair = { key = key, deadline = now, prev = false, next = false }
        pair.prev, pair.next = pair, pair
        pairs_by_key[key] = pair
        live = live + 1
      end
      renew(pair, now)
      passed = passed + 1
    else
      dropped = dropped + 1
    end
  end
  at = at + 16 + length
end

print(string.format("firewall %d %d %d %d", answers, passed, dropped, live))
