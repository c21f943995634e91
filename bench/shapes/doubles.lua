local function escape(cx, cy)
  local x, y, xx, yy, n = 0.0, 0.0, 0.0, 0.0, 0
  repeat
    y = x * y * 2 + cy
    x = xx - yy + cx
    xx, yy, n = x * x, y * y, n + 1
  until xx + yy >= 4 or n == 100
  return n
end

local sum = 0
for i = 0, 262144 - 1 do sum = sum + escape(i % 512 / 200 - 2, i // 512 / 200 - 1.25) end
print(sum)
