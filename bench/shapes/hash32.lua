local line, hash, byte = "The quick brown fox jumps over the lazy dog, then looks around for more.", 2166136261, string.byte
for _ = 1, 100000 do
  for at = 1, #line do hash = (hash ~ byte(line, at)) * 16777619 & 0xffffffff end
end
print(hash)
