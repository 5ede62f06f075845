local size = 8
local columns, rising, falling = {}, {}, {}
for i = 1, 2 * size do
    columns[i], rising[i], falling[i] = false, false, false
end
local solutions = 0

local function mark(row, column, taken)
    columns[column] = taken
    rising[row + column] = taken
    falling[row - column + size] = taken
end

local function place(row)
    if row > size then
        solutions = solutions + 1
        return
    end
    for column = 1, size do
        if not columns[column] and not rising[row + column] and not falling[row - column + size] then
            mark(row, column, true)
            place(row + 1)
            mark(row, column, false)
        end
    end
end

place(1)
print(solutions)
