// The sieve of Eratosthenes.
func strike(multiplesOf n: Int, from sieve: inout [Bool]) {
    var multiple = n * n
    while multiple < sieve.count {
        sieve[multiple] = false
        multiple += n
    }
}

let limit = 50
var isPrime = [Bool](repeating: true, count: limit + 1)
var line = "Primes:"
for n in 2...limit {
    guard isPrime[n] else { continue }
    line += " " + String(n)
    strike(multiplesOf: n, from: &isPrime)
}
print(line)
