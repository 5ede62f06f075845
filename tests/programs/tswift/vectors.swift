func show(_ v: [Int]) {
    var text = ""
    for e in v { text += String(e) + ";" }
    print(v.count, text)
}
var v = [1, 2, 3]
var copy: [Int] = v
var third = Array(v)
v.append(4)
v.remove(at: 0)
copy[0] += 10
third.removeLast()
show(v); show(copy); show(third)
copy = v
v[0] = 9
show(copy)
var reals: [Float] = []
var words = [String]()
print(reals.isEmpty, words.count, "año".count, "".isEmpty)
reals.append(1)
words.append("x")
words[0] += "y"
print(reals[0], words[0], reals.isEmpty)
let letters: [Character] = ["a", "b"]
print(letters[1] > letters[0])
var squares: [Int] = []
for i in 0...999 { squares.append(i * i) }
while squares.count > 4 { squares.remove(at: squares.count / 2) }
show(squares)
var shared = [1]
func current() -> [Int] { return shared }
var got = current()
got[0] = 2
func spoil(_ seen: [Int]) {
    shared[0] = 3
    shared.append(4)
    show(seen)
}
spoil(shared)
show(shared)
show([Int](repeating: 7, count: 2))
