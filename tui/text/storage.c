#include "text/storage.h"

#include <errno.h>
#include <stdlib.h>

#include "files/load.h"
#include "files/save.h"

typedef char *Conversion(CeibaEncoding encoding, const char *text, size_t size, size_t *converted_size);

// Takes over `text`. Plain UTF-8 is not copied, which keeps the peak of memory low.
static char *convert(Conversion *conversion, CeibaEncoding encoding, char *text, size_t *size, FileFailure *failure) {
    if (encoding == CEIBA_UTF8)
        return text;
    char *converted = conversion(encoding, text, *size, size);
    if (!converted)
        *failure = errno == EILSEQ ? (FileFailure){FILE_UNENCODABLE, 0} : file_failure_from_errno(errno);
    free(text);
    return converted;
}

Buffer *buffer_load(const char *path, FileFailure *failure) {
    size_t size;
    char *bytes = read_regular_file(path, CEIBA_MAX_SOURCE_BYTES, &size, failure);
    if (!bytes)
        return NULL;
    CeibaEncoding encoding = ceiba_detect_encoding(bytes, size);
    char *text = convert(ceiba_decode, encoding, bytes, &size, failure);
    if (!text)
        return NULL;
    Buffer *buffer = buffer_from_text(text, size);
    free(text);
    if (buffer)
        buffer_set_encoding(buffer, encoding);
    else
        file_fail(failure, ENOMEM);
    return buffer;
}

bool buffer_save(Buffer *buffer, const char *path, FileFailure *failure) {
    size_t size;
    char *text = buffer_copy(buffer, (TextPosition){0}, buffer_end(buffer), &size);
    if (!text)
        return file_fail(failure, ENOMEM);
    char *bytes = convert(ceiba_encode, buffer_encoding(buffer), text, &size, failure);
    bool saved = bytes && write_file_atomically(path, bytes, size, failure);
    free(bytes);
    if (saved)
        buffer_mark_saved(buffer);
    return saved;
}
