local size = 20000

local function zeros(length)
    local items = {}
    for i = 1, length do items[i] = 0 end
    return items
end

local function slot_of(hash, key)
    local slot = key * 7919 % hash.length + 1
    while hash.counts[slot] ~= 0 and hash.keys[slot] ~= key do
        slot = slot % hash.length + 1
    end
    return slot
end

local function add(hash, key)
    local slot = slot_of(hash, key)
    if hash.counts[slot] == 0 then
        hash.keys[slot] = key
        hash.used = hash.used + 1
    end
    hash.counts[slot] = hash.counts[slot] + 1
end

local seen = {keys = zeros(8191), counts = zeros(8191), length = 8191, used = 0}
local seed = 3
for _ = 1, size do
    seed = (seed * 75 + 74) % 65537
    add(seen, seed % 5000 * 13)
end
local found = 0
for i = 0, size - 1 do
    found = (found + seen.counts[slot_of(seen, i % 65000)]) % 1000003
end
print(seen.used)
print(found)
