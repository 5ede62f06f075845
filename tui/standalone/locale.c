// The part of a locale that curses needs to draw, in UTF-8 or ASCII. The machine's locales are never loaded: they may
// be missing, or made for another version of the C library. Ceiba sets no category but LC_CTYPE.
#include <errno.h>
#include <langinfo.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>
#include <wchar.h>

#include "standalone/wrap.h"

enum { LAST_ASCII = 0x7F, MAX_UTF8_BYTES = 4 };

const char *builtin_setlocale(int category, const char *name) REPLACES(setlocale);
const char *builtin_nl_langinfo(nl_item item) REPLACES(nl_langinfo);
const char *system_nl_langinfo(nl_item item) ORIGINAL(nl_langinfo);
int builtin_wcwidth(wchar_t character) REPLACES(wcwidth);
int builtin_iswprint(wint_t character) REPLACES(iswprint);
size_t builtin_wcrtomb(char *bytes, wchar_t character, mbstate_t *state) REPLACES(wcrtomb);
size_t builtin_wcrtomb_checked(char *bytes, wchar_t character, mbstate_t *state, size_t room) REPLACES(__wcrtomb_chk);
int builtin_wctob(wint_t character) REPLACES(wctob);
wint_t builtin_btowc(int byte) REPLACES(btowc);

static bool is_utf8;

static const char *name_from_environment(void) {
    static const char *const variables[] = {"LC_ALL", "LC_CTYPE", "LANG"};
    for (size_t i = 0; i < sizeof variables / sizeof *variables; i++) {
        const char *name = getenv(variables[i]);
        if (name && *name)
            return name;
    }
    return "C";
}

const char *builtin_setlocale(int category, const char *name) {
    (void)category;
    if (name) {
        name = *name ? name : name_from_environment();
        is_utf8 = strcasestr(name, "UTF-8") || strcasestr(name, "UTF8");
    }
    return is_utf8 ? "C.UTF-8" : "C";
}

const char *builtin_nl_langinfo(nl_item item) {
    return item == CODESET && is_utf8 ? "UTF-8" : system_nl_langinfo(item);
}

static bool is_encodable(wchar_t character) {
    return utf8proc_codepoint_valid((int32_t)character) && (is_utf8 || character <= LAST_ASCII);
}

int builtin_iswprint(wint_t character) {
    if (!is_encodable((wchar_t)character))
        return false;
    utf8proc_category_t category = utf8proc_category((int32_t)character);
    return category != UTF8PROC_CATEGORY_CC && category != UTF8PROC_CATEGORY_CN && category != UTF8PROC_CATEGORY_ZL &&
           category != UTF8PROC_CATEGORY_ZP;
}

int builtin_wcwidth(wchar_t character) {
    if (character == 0)
        return 0;
    return builtin_iswprint((wint_t)character) ? utf8proc_charwidth((int32_t)character) : -1;
}

// What a library built with _FORTIFY_SOURCE may call for wcrtomb.
size_t builtin_wcrtomb_checked(char *bytes, wchar_t character, mbstate_t *state, size_t room) {
    (void)state;
    if (!bytes)
        return 1;
    if (!is_encodable(character)) {
        errno = EILSEQ;
        return (size_t)-1;
    }
    uint8_t encoded[MAX_UTF8_BYTES];
    size_t size = (size_t)utf8proc_encode_char((int32_t)character, encoded);
    if (size > room)
        abort();
    memcpy(bytes, encoded, size);
    return size;
}

size_t builtin_wcrtomb(char *bytes, wchar_t character, mbstate_t *state) {
    return builtin_wcrtomb_checked(bytes, character, state, MAX_UTF8_BYTES);
}

int builtin_wctob(wint_t character) {
    return character <= LAST_ASCII ? (int)character : EOF;
}

wint_t builtin_btowc(int byte) {
    return byte >= 0 && byte <= LAST_ASCII ? (wint_t)byte : WEOF;
}
