print(Int("12") + 1, Int("-7.9"), Int(7.9), Int(-7.9), Int(3), Int(" 4 "), Int(1e20))
print(Float("12"), Float("0.25") * 2, Float(3), Float(1.5))
let c: Character = "c"
print(String(1) + String(2.5) + String(false) + String(c) + String("s"))
