local index, sum = {}, 0
for i = 0, 1000000 - 1 do
  local word = string.format("word-%d", i * 7919 % 5003)
  if not index[word] then index[word] = {} end
  local numbers = index[word]
  numbers[#numbers + 1] = i
end
for _, numbers in pairs(index) do
  for _, number in ipairs(numbers) do sum = sum + number end
end
print(sum)
