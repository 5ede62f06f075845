local size = 1500

local function collatz_steps(n)
    local steps = 0
    while n ~= 1 do
        if n % 2 == 0 then n = (n // 2) else n = 3 * n + 1 end
        steps = steps + 1
    end
    return steps
end

local function common_divisor(a, b)
    if b == 0 then return a end
    return common_divisor(b, a % b)
end

local function is_palindrome(n)
    local reversed, rest = 0, n
    while rest > 0 do
        reversed = reversed * 10 + rest % 10
        rest = (rest // 10)
    end
    return reversed == n
end

local longest = 0
for n = 1, size do
    local steps = collatz_steps(n)
    if steps > longest then longest = steps end
end
print(longest)

local coprimes, palindromes = 0, 0
for n = 1, 5 * size do
    if common_divisor(n, 30030) == 1 then coprimes = coprimes + 1 end
    if is_palindrome(n) then palindromes = palindromes + 1 end
end
print(coprimes)
print(palindromes)
