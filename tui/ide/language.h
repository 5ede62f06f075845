// The command that chooses the language of a document.
#ifndef CEIBA_IDE_LANGUAGE_H
#define CEIBA_IDE_LANGUAGE_H

#include "ide/feature.h"

extern const Feature language_feature;

#endif
