// The names of the instruction sets, which the flag and the setting share.
#ifndef CEIBA_COMMON_MARCH_H
#define CEIBA_COMMON_MARCH_H

#include "ceiba.h"

// Initialises an array of strings that a CeibaMarch indexes.
#define MARCH_NAMES [CEIBA_RV32IM] = "rv32im", [CEIBA_RV32I] = "rv32i", [CEIBA_RV32IMFD] = "rv32imfd"

#endif
