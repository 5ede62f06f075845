// Statements run from top to bottom; there is no main.
print("a", 1, 2.5)                  // prints a line; ; is optional

// Variables
var n = 7                           // an Int, of 32 bits
var x: Float = 2                    // an Int converts to Float
let ok = true                       // a constant Bool
var s = "Ceiba"                     // a String
let c: Character = "a"
var z: Int?                         // nil until it is assigned

// Operators, from the tightest to the loosest
//   - !    * / %    + -    < <= > >=    == !=    &&    ||
n += 2                              // also =  -=

// Control flow
if n > 5 && ok { n = 5 } else { n = 0 }
while n > 0 { n -= 1 }              // with break and continue
for i in 1...3 {                    // also over a String or a vector
    guard i != 2 else { continue }
    n += i
}
switch n {
    case 4: s = "4"                 // never falls through
    default: s = "?"
}

// Functions
func add(_ a: Int, to b: inout Int) -> Bool {
    b += a                          // only inout can be changed
    return b > 0
}
print(add(1, to: &n))

// Vectors and matrices: assigning one copies it
var v = [4, 8, 15]                  // indices start at 0
v.append(16); v.remove(at: 0); v.removeLast()
var m = [[Int]](repeating: [Int](repeating: 0, count: 3), count: 2)
print(v.count, v.isEmpty, m[1][2])

// Structs: declared at top level, and copied too
struct Pair {
    let a: Int
    var b = 0
    mutating func grow() { self.b += a }
}
var p = Pair(a: 12)
p.grow()

// Conversions
print(Int("42"), Int(2.9), Float("1.5"), String(p.b))
