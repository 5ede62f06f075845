local size = 4000

local function filled(length)
    local items, seed = {}, 7
    for i = 1, length do
        seed = (seed * 75 + 74) % 65537
        items[i] = seed
    end
    return items
end

local function quicksort(items, low, high)
    if low >= high then return end
    local pivot, split = items[high], low
    for i = low, high - 1 do
        if items[i] < pivot then
            items[i], items[split] = items[split], items[i]
            split = split + 1
        end
    end
    items[high] = items[split]
    items[split] = pivot
    quicksort(items, low, split - 1)
    quicksort(items, split + 1, high)
end

local function insertion_sort(items)
    for i = 2, #items do
        local item, j = items[i], i - 1
        while j >= 1 and items[j] > item do
            items[j + 1] = items[j]
            j = j - 1
        end
        items[j + 1] = item
    end
end

local function checksum(items)
    local sum = 0
    for i = 1, #items do sum = (sum * 31 + items[i]) % 1000003 end
    return sum
end

local many = filled(size)
quicksort(many, 1, #many)
print(checksum(many))

local few = filled(430 + (size // 200))
insertion_sort(few)
print(checksum(few))
