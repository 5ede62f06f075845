// Vectors of each size of element grow and shrink, and keep what they hold.
var numbers = [Int]()
var flags: [Bool] = []
var halves: [Float] = []
var words: [String] = []
for i in 1...40 {
    numbers.append(i * i)
    flags.append(i % 3 == 0)
    halves.append(Float(i) / 2)
    words.append("w" + String(i))
}
let kept = words
numbers.remove(at: 0)
flags.remove(at: 0)
halves.remove(at: 38)
words.remove(at: 1)
words.removeLast()
words.append("end")
print(numbers.count, numbers[0], numbers[38], flags[1], flags[2], flags[37], halves[0], halves[38])
print(words.count, words[1], words[38], kept.count, kept[1], kept[39])

// Two holders of a vector with room to spare.
var other = numbers
other.append(1)
numbers.append(2)
print(other[39], numbers[39])

while !numbers.isEmpty { numbers.removeLast() }
numbers.removeLast()
numbers.remove(at: 0)
other.remove(at: -1)
other.append(other[40])
print(numbers.count, other.count)

// The vector moves while the rest of the statement is evaluated.
func grow() -> Int {
    for i in 1...30 { numbers.append(i) }
    return numbers.count - 1
}
numbers.append(grow())
numbers[0] = grow()
numbers[grow()] = -5
print(numbers.count, numbers[0], numbers[30], numbers[90])
func empty() -> Int {
    numbers = []
    return 1
}
numbers[3] = empty()
print(numbers.count)
