local size = 8

local words, total = {}, 0
for round = 0, size - 1 do
    local line = ""
    for i = 0, 119 do
        local digits = tostring(i * 37 % 50 * 101 + round)
        total = total + tonumber(digits)
        words[i + 1] = string.upper("item" .. digits)
        if i % 10 == 0 then line = line .. words[i + 1] .. ";" end
    end
    for i = 1, #words do
        for j = 1, i - 1 do
            if words[i] == words[j] then
                total = total + 1
                break
            end
        end
    end
    print(line)
end
print(total)
