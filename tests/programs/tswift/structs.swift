struct Point {
    var x = 0
    var y = 0
    func sum() -> Int { return self.x + y }
    mutating func move(by step: Int) {
        self.x += step
        y += step
    }
    mutating func moveTwice() {
        move(by: 1)
        self.move(by: 1)
    }
    func moved() -> Point {
        var result = self
        result.move(by: 100)
        return result
    }
}
struct Path {
    let name: String
    let kind = "open"
    var note: String?
    var start: Point
    var stops: [Point] = []
}
struct Nothing {}
let nothing = Nothing()
var p = Point(y: 2)
var q = p
q.move(by: 3)
print(p.sum(), q.sum(), p.moved().x, p.x)
var path = Path(name: "a", start: p)
p.x = 50
path.stops.append(q)
path.stops.append(q)
path.stops[0].moveTwice()
path.start.y -= 1
print(path.name, path.kind, path.note, path.start.x, path.start.y, path.stops[0].x, path.stops[1].x, q.x)
var second = path
second.stops[1].x = -1
second.start.x = -2
second.note = "copy"
print(path.stops[1].x, path.start.x, path.note, second.note)
var taken = path.stops[0]
taken.x = 0
for stop in path.stops { print(stop.x) }
let fresh = Path(name: "b", start: Point())
print(fresh.stops.count)
