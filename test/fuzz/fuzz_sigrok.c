/* The reader of sigrok sessions. Checksums would stop nearly every changed archive, so the input is
 * packed here: the metadata, a form feed, and samples that are split into two blocks. */
#include <stdlib.h>
#include <zip.h>

#include "sim/support/alloc.h"
#include "test/fuzz/capture.h"
#include "test/fuzz/fuzz.h"

static void add_entry(zip_t *archive, const char *name, const uint8_t *start, const uint8_t *end) {
    zip_source_t *source = zip_source_buffer(archive, start, (zip_uint64_t)(end - start), 0);
    zip_int64_t index = zip_file_add(archive, name, source, 0);
    zip_set_file_compression(archive, (zip_uint64_t)index, ZIP_CM_STORE, 0);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    enum { ARCHIVE_OVERHEAD = 1024 };
    const uint8_t *feed = size ? memchr(data, '\f', size) : NULL;
    if (!feed) {
        check_capture("sigrok", data, size);
        return 0;
    }
    const uint8_t *middle = feed + 1 + (data + size - feed - 1) / 2;
    zip_source_t *memory = zip_source_buffer_create(NULL, 0, 0, NULL);
    zip_source_keep(memory);
    zip_t *archive = zip_open_from_source(memory, ZIP_TRUNCATE, NULL);
    add_entry(archive, "metadata", data, feed);
    add_entry(archive, "logic-1-1", feed + 1, middle);
    add_entry(archive, "logic-1-2", middle, data + size);
    zip_close(archive);

    uint8_t *packed = allocate(size + ARCHIVE_OVERHEAD, 1);
    zip_source_open(memory);
    zip_int64_t length = zip_source_read(memory, packed, size + ARCHIVE_OVERHEAD);
    zip_source_close(memory);
    zip_source_free(memory);
    assert(length > 0);
    check_capture("sigrok", packed, (size_t)length);
    free(packed);
    return 0;
}
