local size = 100000

local function count_primes(limit)
    local composite = {}
    for i = 1, limit do composite[i] = false end
    local i = 2
    while i * i <= limit do
        if not composite[i] then
            for j = i * i, limit, i do composite[j] = true end
        end
        i = i + 1
    end
    local count = 0
    for n = 2, limit do
        if not composite[n] then count = count + 1 end
    end
    return count
end

print(count_primes(size))
