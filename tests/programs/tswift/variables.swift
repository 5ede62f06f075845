var count = 3
var ratio: Float = 2 + 1
let title = "año"
var letter: Character = "ñ"
var missing: String?
var later: Int?
print(count, ratio, title, letter, true, missing, later, nil)
later = 16777217
ratio = 7
letter = "z"
print(later, ratio, letter)
print(later == nil, missing == nil, nil != later)
count = nil
print(count)
var Count = 1; var _count = 2 var c0unt = 3
print(Count + _count + c0unt)
if true {
    var Count = "inner"
    print(Count)
}
{ let Count = 2.5; print(Count) }
print(Count) /* a comment
over two lines */ print("q\"\\\tx\ny")
print()
let sum = 1 +
    2
    + 3
print(sum, "", "x")
