// Las sentencias se ejecutan de arriba abajo; no hay main.
print("a", 1, 2.5)                  // imprime una línea; ; es opcional

// Variables
var n = 7                           // un Int, de 32 bits
var x: Float = 2                    // un Int se convierte en Float
let ok = true                       // una constante Bool
var s = "Ceiba"                     // un String
let c: Character = "a"
var z: Int?                         // vale nil hasta que se le asigna

// Operadores, de mayor a menor precedencia
//   - !    * / %    + -    < <= > >=    == !=    &&    ||
n += 2                              // también =  -=

// Control de flujo
if n > 5 && ok { n = 5 } else { n = 0 }
while n > 0 { n -= 1 }              // admite break y continue
for i in 1...3 {                    // también sobre String o vector
    guard i != 2 else { continue }
    n += i
}
switch n {
    case 4: s = "4"                 // no sigue con el próximo case
    default: s = "?"
}

// Funciones
func add(_ a: Int, to b: inout Int) -> Bool {
    b += a                          // solo un inout puede cambiar
    return b > 0
}
print(add(1, to: &n))

// Vectores y matrices: se copian al asignarlos
var v = [4, 8, 15]                  // los índices empiezan en 0
v.append(16); v.remove(at: 0); v.removeLast()
var m = [[Int]](repeating: [Int](repeating: 0, count: 3), count: 2)
print(v.count, v.isEmpty, m[1][2])

// Structs: se declaran en el ámbito global y también se copian
struct Pair {
    let a: Int
    var b = 0
    mutating func grow() { self.b += a }
}
var p = Pair(a: 12)
p.grow()

// Conversiones
print(Int("42"), Int(2.9), Float("1.5"), String(p.b))
