local size = 200

local function plus(a, b)
    return {x = a.x + b.x, y = a.y + b.y}
end

local function move(ball)
    ball.place = plus(ball.place, ball.speed)
    if ball.place.x < 0 or ball.place.x > 500 then
        ball.speed = {x = -ball.speed.x, y = ball.speed.y}
        ball.bounces = ball.bounces + 1
    end
    if ball.place.y < 0 or ball.place.y > 300 then
        ball.speed = {x = ball.speed.x, y = -ball.speed.y}
        ball.bounces = ball.bounces + 1
    end
end

local balls = {}
for i = 0, 99 do
    balls[i + 1] = {place = {x = i * 5, y = i * 3}, speed = {x = i % 19 - 9, y = i % 23 - 11}, bounces = 0}
end
for _ = 1, size do
    for i = 1, #balls do move(balls[i]) end
end
local total = 0
for _, ball in ipairs(balls) do
    total = total + ball.bounces + ball.place.x + ball.place.y
end
print(total)
