local size = 21

local function fibonacci(n)
    if n < 2 then return n end
    return fibonacci(n - 1) + fibonacci(n - 2)
end

local function ackermann(m, n)
    if m == 0 then return n + 1 end
    if n == 0 then return ackermann(m - 1, 1) end
    return ackermann(m - 1, ackermann(m, n - 1))
end

local moves = 0

local function hanoi(disks, from, to, spare)
    if disks > 0 then
        hanoi(disks - 1, from, spare, to)
        moves = moves + from * to
        hanoi(disks - 1, spare, to, from)
    end
end

print(fibonacci(size))
print(ackermann(3, (size // 4)))
hanoi((size * 2 // 3), 1, 3, 2)
print(moves)
