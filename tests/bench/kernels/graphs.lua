local size = 40

local nodes = size * size
local first_edge, next_edge, target, edges = {}, {}, {}, 0
for i = 1, nodes do first_edge[i] = 0 end

local function connect(from, to)
    edges = edges + 1
    target[edges] = to
    next_edge[edges] = first_edge[from]
    first_edge[from] = edges
end

local function total_distance(start)
    local distance, queue = {}, {start}
    for i = 1, nodes do distance[i] = -1 end
    local head, tail, total = 1, 2, 0
    distance[start] = 0
    while head < tail do
        local node = queue[head]
        head = head + 1
        total = total + distance[node]
        local edge = first_edge[node]
        while edge ~= 0 do
            local other = target[edge]
            if distance[other] < 0 then
                distance[other] = distance[node] + 1
                queue[tail] = other
                tail = tail + 1
            end
            edge = next_edge[edge]
        end
    end
    return total
end

local seed = 11
for i = 0, 4 * nodes - 1 do
    seed = (seed * 75 + 74) % 65537
    connect((i // 4) + 1, (i + seed) % nodes + 1)
end
local sum = 0
for start = 1, 5 do sum = sum + total_distance(start) end
print(sum)

local cost = {}
for i = 1, size do
    cost[i] = {}
    for j = 1, size do
        seed = (seed * 75 + 74) % 65537
        cost[i][j] = i == j and 0 or seed % 1000 + 1
    end
end
for k = 1, size do
    for i = 1, size do
        for j = 1, size do
            if cost[i][k] + cost[k][j] < cost[i][j] then cost[i][j] = cost[i][k] + cost[k][j] end
        end
    end
end
sum = 0
for _, row in ipairs(cost) do
    for _, length in ipairs(row) do sum = sum + length end
end
print(sum)
