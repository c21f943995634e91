-- Usage: lua5.4 native.lua FILE [INPUT]
input = arg[2] and io.open(arg[2], "rb"):read("a")
local program = assert(loadfile(arg[1]))
local start = os.clock()
program()
print((os.clock() - start) * 1000)
