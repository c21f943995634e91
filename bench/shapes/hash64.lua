local x, sum = 88172645463325252, 0
for _ = 1, 1000000 do
  x = x ~ x >> 12
  x = x ~ x << 25
  x = x ~ x >> 27
  sum = sum + (x * 2685821657736338717 >> 48)
end
print(sum)
