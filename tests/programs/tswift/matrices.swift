let rows = 2
var grid = [[Int]](repeating: [Int](repeating: 0, count: rows + 1), count: rows)
grid[0][1] = 5
grid[1][2] -= 1
print(grid.count, grid[0].count, grid[0][1], grid[1][1], grid[1][2])
var other = grid
other[0][1] = 6
var row = grid[0]
row[1] = 7
print(grid[0][1], other[0][1], row[1])
grid[1] = row
row[1] = 8
print(grid[1][1])
var ragged: [[Float]] = [[1], [2.5, 3]]
for line in ragged { print(line.count, line[0]) }
var cube: [[[String]]] = [[[String]]] (repeating: [[String]]
    (repeating: [String] (repeating: "-", count: 2), count: 2), count: 2)
cube[1][0][1] = "x"
print(cube[1][0][1], cube[0][0][1], cube[1][1][1])
var twice = [row, row]
twice[0][0] = 1
print(twice[1][0], row[0])
