// An inout argument is copied in before the call, and out after it.
struct Tally {
    var total: Int = 0
    var seen: [Int]
    mutating func add(_ n: Int) {
        total += n
        self.seen.append(n)
    }
}
func exchange(_ a: inout Int, _ b: inout Int) {
    let held = a
    a = b
    b = held
}
func fill(_ v: inout [Int], _ n: Int) {
    if n == 0 { return }
    v.append(n)
    fill(&v, n - 1)
}
func halve(_ x: inout Float, _ word: inout String) -> Bool {
    x = x / 2
    word += "!"
    return x < 1.0
}
func forget(_ n: inout Int) { n = nil }
func addAll(_ to: inout [Int], _ from: [Int]) {
    for n in from { to.append(n + from.count) }
}

var v = [1, 2, 3]
let old = v
var n = 8
exchange(&v[0], &v[2])
exchange(&n, &v[1])
exchange(&v[0], &v[0])
print(v[0], v[1], v[2], n, old[0])
fill(&v, 20)
print(v.count, v[3], v[22], old.count)

var x = 1.5
var word = "a"
print(halve(&x, &word), x, word)

var tallies = [Tally(seen: []), Tally(seen: [])]
tallies[1].add(4)
let earlier = tallies
tallies[1].add(5)
fill(&tallies[0].seen, 2)
print(tallies[1].total, tallies[1].seen.count, tallies[0].seen.count, earlier[1].total, earlier[0].seen.count)

var w = [1]
w.append(2)
addAll(&w, w)
print(w.count, w[2], w[3])

// Mistakes: an element cannot be nil, is not there, or has gone by the time that the call ends.
forget(&n)
forget(&w[0])
exchange(&w[1], &w[4])
print(n, w[0], w[1])
func shrink(_ last: inout Int) -> Int {
    w.removeLast()
    last = 0
    return 6
}
print(shrink(&w[3]), w.count)
