local size = 150

local function larger(a, b)
    if a > b then return a end
    return b
end

local function zeros(length)
    local items = {}
    for i = 1, length do items[i] = 0 end
    return items
end

local function common_subsequence(a, b)
    local width = #b + 1
    local cells = zeros((#a + 1) * width)
    for i = 1, #a do
        for j = 2, width do
            if a[i] == b[j - 1] then
                cells[i * width + j] = cells[(i - 1) * width + j - 1] + 1
            else
                cells[i * width + j] = larger(cells[(i - 1) * width + j], cells[i * width + j - 1])
            end
        end
    end
    return cells[#cells]
end

local function knapsack(weights, values, capacity)
    local best = zeros(capacity + 1)
    for i = 1, #weights do
        for room = capacity + 1, weights[i] + 1, -1 do
            local taken = best[room - weights[i]] + values[i]
            if taken > best[room] then best[room] = taken end
        end
    end
    return best[capacity + 1]
end

local first, second = {}, {}
for i = 0, size - 1 do
    first[i + 1] = i * i % 11 + 1
    second[i + 1] = i * 7 % 13 + 1
end
print(common_subsequence(first, second))
print(knapsack(first, second, 2 * size))
