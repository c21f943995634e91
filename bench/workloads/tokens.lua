-- Incremental parsing with anchored patterns. Lua's have no alternation, so a token's first byte picks the one to
-- try. A token that touches the end of the input may yet grow.
local find, byte, sub = string.find, string.byte, string.sub
local PATTERNS = { "^[A-Za-z]+", "^[0-9]+", "^ +", "^\r\n", "^." }
local REQUEST = "GET /search/index.html?page=12&size=250 HTTP/1.1\r\nHost: www.example.org:8080\r\nAccept-Language: en, de;q=0.8\r\nContent-Length: 10482\r\nCookie: session=94820175; theme=dark\r\n\r\n"

local kinds = {}
for code = 0, 255 do
  local kind = 1
  while not find(string.char(code) .. "\n", PATTERNS[kind]) do kind = kind + 1 end
  kinds[code] = kind
end

local tokens, sum = 0, 0

local function parse(stream, is_complete)
  local position, size = 1, #stream
  while position <= size do
    local kind = kinds[byte(stream, position)]
    local _, last = find(stream, PATTERNS[kind], position)
    if not last or (last == size and not is_complete) then break end
    sum = (sum * 31 + kind * 64 + last - position + 1) % 1000003
    tokens = tokens + 1
    position = last + 1
  end
  return position
end

local wire, stream, offset = REQUEST:rep(10), "", 0
for i = 0, 12000 - 1 do
  local size = i * 617 % 1400 + 1
  stream = stream .. sub(wire, offset + 1, offset + size)
  offset = (offset + size) % #REQUEST
  stream = sub(stream, parse(stream, false))
end
parse(stream .. "\r\n", true)

print(string.format("tokens %d %d", tokens, sum))
