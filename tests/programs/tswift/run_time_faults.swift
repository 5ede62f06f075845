var zero = 0
var quotient = 1 / zero + 5
print(quotient)
print(1 % zero, 1.5 / Float(zero))
var v = [1]
print(v[1])
v[-zero - 1] = 2
v.remove(at: 1)
v.removeLast()
v.removeLast()
print(v.count)
var m = [[1], [2]]
m[0][zero + 1] = 3
print(m[zero + 2][0])
for i in 1...zero { print("never") }
var none = [Int](repeating: 1, count: zero)
print(Int("Q1"), Float("x"))
var n: Int?
print(n + 1)
if n > 0 { print("never") } else { print("nor this") }
n += 1
print(n)
struct P { var x: Int }
var p: P?
print(p.x)
v.append(1)
v[0] = n
print(v[0])
