struct Tag { var name: String; var size: Float; var mark: Character; var owner: Int? }
print([1, 2], ["a"], [[1.5], [2.0]], [Bool]())
print(Tag(name: "t", size: 1, mark: "m"))
