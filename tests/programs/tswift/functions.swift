print(power(of: 2, to: 10), minus(5, 3), half(n: 5))
func power(of base: Int, to exponent: Int) -> Int {
    if exponent == 0 { return 1 }
    return base * power(of: base, to: exponent - 1)
}
func minus(_ a: Int, _ b: Int) -> Int { return a - b }
func half(n: Float) -> Float { return n / 2 }
func whole() -> Float { return 3 }
func crossed(a b: Int, b a: Int) -> Int { return a * 10 + b }
var minus = 1
print(whole(), crossed(a: 1, b: 2), minus(minus, 1))

struct Box { var n: Int; var items: [Int] }
func swap(_ a: inout Int, _ b: inout Int) {
    let kept = a
    a = b
    b = kept
}
func bump(_ n: inout Int) { n += 1 }
func bumpTwice(value n: inout Int) { bump(&n); bump(&n) }
func fill(_ v: inout [Int]) { v.append(v.count) }
func replace(_ box: inout Box) { box = Box(n: 0, items: [9]) }
func shout(_ s: inout String) { s += "!" }
func forget(_ x: inout Float) { x = nil }
var a = 1
var box = Box(n: 2, items: [3, 4])
swap(&a, &box.n)
swap(&box.items[0], &box.items[1])
bumpTwice(value: &box.items[1])
fill(&box.items)
print(a, box.n, box.items[0], box.items[1], box.items[2])
let before = box
replace(&box)
print(box.items[0], before.items[0])
var word = "hey"
var real = 1.5
shout(&word)
forget(&real)
print(word, real)
func local() -> Int {
    var n = 1
    bumpTwice(value: &n)
    return n
}
print(local())
