// A default is computed by each constructor that leaves its field out, and may use globals and other structs.
var issued = 0
func next() -> Int {
    issued += 1
    return issued
}
let base = 10

// The type of `ticket` is needed before its struct is written.
let early = Queue()
print(early.ticket.number, early.ticket.price)

struct Queue {
    var ticket = Ticket()
    var waiting = [1, 2]
}
struct Ticket {
    var number: Int = next()
    var price = base * 2
    var note: String?

    func priced(_ price: Int) -> Int {
        return price + self.price + number
    }
}

let given = Ticket(number: 50)
print(given.number, issued, given.note)
print(Ticket(price: next()).number, issued)

var first = Queue()
first.waiting.append(3)
print(first.waiting.count, Queue().waiting.count)

// A parameter hides a field, and a field hides a global.
let number = 1000
print(given.priced(1))
