local size = 8

local function escape_time(real, imaginary)
    local x, y, steps = 0.0, 0.0, 0
    while steps < 30 and x * x + y * y <= 4.0 do
        x, y = x * x - y * y + real, 2.0 * x * y + imaginary
        steps = steps + 1
    end
    return steps
end

local function newton_steps(square)
    local root, steps = square, 0
    while root * root - square > square * 0.0001 do
        root = (root + square / root) * 0.5
        steps = steps + 1
    end
    return steps
end

local total, points = 0, 6 * size * size
for row = -size, size - 1 do
    for column = -2 * size, size - 1 do
        total = total + escape_time(column / size, row / size)
    end
end
print((10 * total // points))

total, points = 0, 3 * size * size
for n = 2, points - 1 do
    total = total + newton_steps(n + 0.0)
end
print((10 * total // points))
