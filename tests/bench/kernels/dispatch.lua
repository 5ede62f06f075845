local size = 1200

local code = {
    1, 0, 2, 1,
    1, 2, 1, 1, 0, 10, 6, 0, 3, 0, 2, 2,
    1, 1, 0, 10, 5, 0, 2, 1, 1, 1, 7, 4,
    1, 0, 0, 1, 4, 0, 2, 0, 1, 0, 7, 0, 8, 0
}

local function execute(program, cells)
    local stack, top, at = {}, 0, 1
    while true do
        local operation, operand = program[at], program[at + 1]
        at = at + 2
        if operation == 0 then
            top = top + 1
            stack[top] = operand
        elseif operation == 1 then
            top = top + 1
            stack[top] = cells[operand + 1]
        elseif operation == 2 then
            cells[operand + 1] = stack[top]
            top = top - 1
        elseif operation == 3 then
            top = top - 1
            stack[top] = stack[top] + stack[top + 1]
        elseif operation == 4 then
            top = top - 1
            stack[top] = stack[top] - stack[top + 1]
        elseif operation == 5 then
            top = top - 1
            stack[top] = (stack[top] // stack[top + 1])
        elseif operation == 6 then
            top = top - 1
            stack[top] = stack[top] % stack[top + 1]
        elseif operation == 7 then
            if stack[top] ~= 0 then at = operand + 1 end
            top = top - 1
        else
            return
        end
    end
end

local memory = {size, 0, 0}
execute(code, memory)
print(memory[3])
