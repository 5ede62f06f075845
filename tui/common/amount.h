// The numbers that flags and settings take. Each reader returns 0 for text that is not a number in its range.
#ifndef CEIBA_COMMON_AMOUNT_H
#define CEIBA_COMMON_AMOUNT_H

#include <stdint.h>

// Decimal digits alone.
uint64_t read_count(const char *text);

// Bytes, from 64K to 1G, with a unit in powers of 1,024 if wanted: "65536", "64k", "16M", "16MB", "1GiB".
uint64_t read_size(const char *text);

#endif
