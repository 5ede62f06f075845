#include "base/real.h"

#include <errno.h>
#include <locale.h>
#include <math.h>
#include <stdlib.h>

bool real_from_text(const char *text, double *real) {
    // The "C" locale is built in, so asking for it cannot fail.
    locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    errno = 0;
    *real = strtof_l(text, NULL, plain);
    bool is_lost = errno == ERANGE && (isinf(*real) || *real == 0);
    freelocale(plain);
    return !is_lost;
}
