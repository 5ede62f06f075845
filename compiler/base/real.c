#include "base/real.h"

#include <errno.h>
#include <locale.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_DIGITS = 17, FIRST_PLAIN_EXPONENT = -3, LAST_PLAIN_EXPONENT = 6 };

double real_read(const char *text, bool is_single, const char **end) {
    // The "C" locale is built in, so asking for it cannot fail.
    locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    char *rest;
    errno = 0;
    double real = is_single ? strtof_l(text, &rest, plain) : strtod_l(text, &rest, plain);
    freelocale(plain);
    if (end)
        *end = rest;
    return real;
}

bool real_from_text(const char *text, bool is_single, double *real) {
    *real = real_read(text, is_single, NULL);
    return errno != ERANGE || (!isinf(*real) && *real != 0);
}

// Leaves at least two digits, and returns the power of ten of the first.
static int shortest_digits(double size, bool is_single, char digits[static MOST_DIGITS + 1]) {
    char written[48];
    for (int decimals = 1; decimals < MOST_DIGITS; decimals++) {
        snprintf(written, sizeof written, "%.*e", decimals, size);
        if ((is_single ? strtof(written, NULL) : strtod(written, NULL)) == size)
            break;
    }
    const char *at = written;
    for (; *at != 'e'; at++) {
        if (*at >= '0' && *at <= '9')
            *digits++ = *at;
    }
    *digits = '\0';
    return (int)strtol(at + 1, NULL, 10);
}

RealText real_to_text(double real, bool is_single) {
    RealText result;
    const char *sign = signbit(real) ? "-" : "";
    if (!isfinite(real)) {
        snprintf(result.text, sizeof result.text, "%s%s", isnan(real) ? "" : sign, isnan(real) ? "NaN" : "Infinity");
        return result;
    }
    char digits[MOST_DIGITS + 1] = "";
    int exponent = shortest_digits(fabs(real), is_single, digits);
    int count = digits[1] == '0' && !digits[2] ? 1 : (int)strlen(digits);
    if (exponent < FIRST_PLAIN_EXPONENT || exponent > LAST_PLAIN_EXPONENT) {
        snprintf(result.text, sizeof result.text, "%s%c.%sE%d", sign, digits[0], digits + 1, (short)exponent);
        return result;
    }
    char *at = stpcpy(result.text, sign);
    for (int power = exponent > 0 ? exponent : 0; power >= -1 || exponent - power < count; power--) {
        int index = exponent - power;
        *at++ = index >= 0 && index < count ? digits[index] : '0';
        if (power == 0)
            *at++ = '.';
    }
    *at = '\0';
    return result;
}

size_t real_print_as_c(char *text, size_t room, char conversion, double real) {
    locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    locale_t hosts = uselocale(plain);
    int size = snprintf(text, room, conversion == 'f' ? "%f" : conversion == 'e' ? "%e" : "%g", real);
    uselocale(hosts);
    freelocale(plain);
    return (size_t)size;
}
