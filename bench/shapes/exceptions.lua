local function half(n)
  if n & 1 == 1 then error({ argument = n }) end
  return n // 2
end

local sum = 0
for i = 0, 1000000 - 1 do
  local ok, n = pcall(half, i)
  sum = ok and sum + n or sum - 1
end
print(sum)
