local function build(depth)
  if depth == 0 then return { weight = depth } end
  return { weight = depth, left = build(depth - 1), right = build(depth - 1) }
end

local function weigh(node)
  if not node.left then return node.weight end
  return node.weight + weigh(node.left) + weigh(node.right)
end

local sum = 0
for _ = 1, 200 do sum = sum + weigh(build(12)) end
print(sum)
