local function count_primes(limit)
  local struck, count = {}, 0
  for n = 1, limit do struck[n] = false end
  for n = 2, limit do
    if not struck[n] then
      count = count + 1
      for multiple = n * n, limit, n do struck[multiple] = true end
    end
  end
  return count
end

local count
for _ = 1, 10 do count = count_primes(500000) end
print(count)
