var wrong: Int = 1.5
var kept = 1
kept = "text"
kept += 0.5
var kept = 2
let fixed = 3
fixed = 4
var bare: Int
let empty: Int?
var letter: Character = "ab"
print(wrong, kept, fixed, bare, empty, letter)
print(1 == 1.0)
print("a" + 1)
if kept { print("never") }
for i in 1...2 { i = 5; print(i) }
while kept < 2 {
    kept += 1
    guard kept > 5 else { print("no exit") }
}
break
return
var v = [1]
let frozen = v
frozen.append(2)
frozen[0] = 2
v.append("a")
var m = [[1], [2]]
m.append([3])
m[0].removeLast()
print(v.count, frozen[0], m.count, m[0].count)
struct P {
    let id: Int
    var n = 0
    func change() { n = 1 }
    mutating func grow() { n += 1 }
}
var p = P(id: 1)
let still = p
p.id = 2
still.grow()
p.change()
print(P(n: 1, id: 2).n)
print(P().n)
print(p.id, p.n, still.n)
func add(_ a: Int, to b: inout Int) { a = 0; b += a }
add(1, &kept)
add(a: 1, to: &kept)
add(1, to: kept)
add(1, to: &fixed)
add(1, to: &kept)
print(kept)
