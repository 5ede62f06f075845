#include "support.h"

static int size = 1500;

static int collatz_steps(int n) {
    int steps = 0;
    while (n != 1) {
        if (n % 2 == 0)
            n = n / 2;
        else
            n = 3 * n + 1;
        steps++;
    }
    return steps;
}

static int common_divisor(int a, int b) {
    if (b == 0)
        return a;
    return common_divisor(b, a % b);
}

static bool is_palindrome(int n) {
    int reversed = 0;
    for (int rest = n; rest > 0; rest = rest / 10)
        reversed = reversed * 10 + rest % 10;
    return reversed == n;
}

void run(void) {
    int longest = 0;
    for (int n = 1; n <= size; n++) {
        int steps = collatz_steps(n);
        if (steps > longest)
            longest = steps;
    }
    print_int(longest);

    int coprimes = 0;
    int palindromes = 0;
    for (int n = 1; n <= 5 * size; n++) {
        if (common_divisor(n, 30030) == 1)
            coprimes++;
        if (is_palindrome(n))
            palindromes++;
    }
    print_int(coprimes);
    print_int(palindromes);
}
