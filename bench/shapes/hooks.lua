local sum = 0
local seen = {
  function(n) sum = sum + n end,
  function(n) return n & 3 == 0 end,
  function() sum = sum % 1000003 end,
}

local function run(hook, n)
  for i = 1, #hook do
    if hook[i](n) then return end
  end
end

local function bind(factor)
  return function(n) return n * factor end
end

local triple = bind(3)
for i = 0, 2000000 - 1 do run(seen, triple(i)) end
print(sum)
