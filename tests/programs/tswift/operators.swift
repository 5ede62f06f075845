print(7 + 2, 7 - 9, 7 * 2, 7 / 2, -7 / 2, 7 % 3, -7 % 3)
print(1 + 0.5, 0.5 + 1, 3 - 0.5, 2 * 1.25, 1 / 4.0, 1.0 / 3)
print(2 + 3 * 4, (2 + 3) * 4, 10 - 4 - 3, 2 * 7 % 4, -(-5), 3--2, 4--Int("2"), -(1.5))
print(2147483647 + 1, -2147483648)
print(0.0001, 0.00001, 1e15, 1e16, 5.9)
print("ce" + "iba")
print(1 < 2, 2 <= 2, 1.5 > 2.5, 2.5 >= 2.5, 1 == 1, true != false)
print("abc" < "abd", "ab" < "abc", "b" > "abc", "Z" < "a", "a" >= "a", "x" == "x", "x" != "x", "" < "a")
let a: Character = "a"
let b: Character = "b"
print(a < b, a == "a", "b" == b, a != b)
print(0.5 > 0, 0 == 0.0)
print(true || false && false, !true == false, 1 < 2 == true)
func loud(_ value: Bool) -> Bool {
    print("asked")
    return value
}
print(false && loud(true), true || loud(true), true && loud(false))
var n = 10
var x = 0.5
var s = "a"
n += 5; n -= 1
x += 1; x -= 0.25
s += "b"
print(n, x, s)
