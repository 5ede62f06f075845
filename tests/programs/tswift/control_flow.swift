for n in -1...1 {
    if n < 0 { print("below") } else if n == 0 { print("zero") } else { print("above") }
}
for n in 1...4 {
    switch n {
    case 1: print("one")
    case 1 + 1:
        print("two")
        break
        print("never")
    case 3: continue
    default: print("many")
    }
    print("after", n)
}
for c in "añ" {
    switch c {
    case "ñ": print("eñe")
    default: print(c)
    }
}
switch "b" { case "a": print("A") case "b": print("B") }
var last = 2
for i in last - 1...last + 1 {
    last = 100
    print(i)
}
for _ in 1...2 { for _ in 5...5 { print("again") } }
for i in 2147483646...2147483647 { print(i) }
var v = [1, 2]
for e in v {
    v.append(e * 10)
    v[1] = 0
    print(e)
}
print(v.count)
var i = 0
while (true) {
    i += 1
    guard i % 2 == 0 else { continue }
    guard i < 6 else {
        print("done")
        break
    }
    print(i)
}
func early(_ n: Int) {
    guard n > 0 else { return }
    if n == 1 {
        return
        print("never")
    }
    print("late", n)
}
early(0) early(1) early(2)
