// However a vector or a struct gets a second holder, a change through one is not seen through the other.
struct Point {
    var x: Int
    var y: Float
}
struct Shape {
    var origin: Point
    var sides: [Int]
    func first() -> Point { return origin }
}

var a = [1, 2, 3]
var b = a
b[0] = 9
a[2] = 7
print(a[0], a[2], b[0], b[2])

var s = Shape(origin: Point(x: 1, y: 0.5), sides: a)
var t = s
a[1] = 0
t.origin.x = 2
s.sides[0] += 10
print(s.origin.x, t.origin.x, t.origin.y, s.sides[0], t.sides[0], t.sides[1])

var p = s.first()
p.x = 40
var points = [p, p]
points[0].x += 1
p.x = 0
print(s.origin.x, points[0].x, points[1].x)

var grid = [[Int]](repeating: [Int](repeating: 0, count: 2), count: 2)
grid[0][1] = 5
var row = grid[0]
let before = grid
row[0] = 6
grid[0][1] = 8
grid[1] = row
row[1] = 1
print(grid[0][0], grid[0][1], grid[1][0], grid[1][1], before[0][1], before[1][1])

var list = [1, 2]
func spoil() -> Int {
    list[0] += 100
    return 0
}
func indirectly() -> Int { return spoil() }
func firstAfterSpoiling(_ v: [Int]) -> Int { return indirectly() + v[0] }
func firstOf(_ v: [Int], _ n: Int) -> Int { return v[0] + n }
func same(_ v: [Int]) -> [Int] { return v }
func theList() -> [Int] { return list }
print(firstAfterSpoiling(list), firstOf(list, spoil()), list[0])
var c = same(list)
c[1] = 3
var d = theList()
d[1] = 4
print(list[1], c[1], d[1])

for q in points {
    points[1].x = -1
    points.append(q)
}
print(points.count, points[1].x, points[3].x)
