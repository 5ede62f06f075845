// Structs and vectors are values: a copy never changes with its original.
struct Item {
    let name: String
    var stock = 0
}

struct Shop {
    var items: [Item] = []

    mutating func receive(_ amount: Int, of name: String) {
        var i = 0
        while i < items.count {
            if items[i].name == name {
                items[i].stock += amount
                return
            }
            i += 1
        }
        items.append(Item(name: name, stock: amount))
    }

    func show(title: String) {
        print(title)
        for item in items {
            print(" ", item.name, item.stock)
        }
    }
}

var shop = Shop()
shop.receive(12, of: "cacao")
let monday = shop
shop.receive(5, of: "cardamom")
shop.receive(8, of: "cacao")

monday.show(title: "Monday")
shop.show(title: "Tuesday")
