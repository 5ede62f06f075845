local size = 8

local function insert(node, key)
    if not node then return {key = key, children = {false, false}} end
    local side = key < node.key and 1 or 2
    node.children[side] = insert(node.children[side], key)
    return node
end

local function depth_sum(node, depth)
    if not node then return 0 end
    return depth + depth_sum(node.children[1], depth + 1) + depth_sum(node.children[2], depth + 1)
end

local seed, total = 5, 0
for _ = 1, size do
    local root = false
    for _ = 1, 500 do
        seed = (seed * 75 + 74) % 65537
        root = insert(root, seed)
    end
    total = total + depth_sum(root, 1)
end
print(total)
