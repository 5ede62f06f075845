local size = 40

local function multiply(a, b)
    local n, product = #a, {}
    for i = 1, n do
        product[i] = {}
        for j = 1, n do
            local sum = 0
            for k = 1, n do sum = sum + a[i][k] * b[k][j] end
            product[i][j] = sum % 1009
        end
    end
    return product
end

local function transpose(m)
    for i = 1, #m do
        for j = 1, i - 1 do
            m[i][j], m[j][i] = m[j][i], m[i][j]
        end
    end
end

local first, second = {}, {}
for i = 0, size - 1 do
    first[i + 1], second[i + 1] = {}, {}
    for j = 0, size - 1 do
        first[i + 1][j + 1] = (i * 3 + j) % 17
        second[i + 1][j + 1] = (i + j * j) % 13
    end
end
local result = multiply(first, second)
transpose(result)
result = multiply(result, first)
local trace = 0
for i = 1, size do trace = trace + result[i][i] end
print(trace)
