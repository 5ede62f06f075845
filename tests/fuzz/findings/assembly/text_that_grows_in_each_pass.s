a: .space b + 4; b:
