#include "sim/capture/sigrok_archive.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sim/support/alloc.h"
#include "sim/support/bounds.h"
#include "sim/support/text.h"

enum { COPY_BYTES = 1 << 16, MAX_METADATA_BYTES = 1 << 20 };

/* Entries that tell what else a zip archive is. */
static const struct {
    const char *entry, *advice;
} other_archives[] = {
    {"meta.json", "this is a Saleae .sal file, whose format is not documented: open it in Logic 2, "
                  "and use File > Export Raw Data > CSV"},
    {"header", "this is a DSView .dsl file: open it in DSView, and export it as CSV or VCD"},
    {"[Content_Types].xml", "this is an Excel workbook: save it as CSV"},
    {"content.xml", "this is an OpenDocument spreadsheet: save it as CSV"},
};

static bool copy_input(input *in, FILE *copy) {
    char bytes[COPY_BYTES];
    input_limit(in, LIMIT_UNPACKED_BYTES);
    for (size_t size = 0; (size = input_read(in, bytes, sizeof bytes)) > 0;)
        if (fwrite(bytes, 1, size, copy) != size)
            return false;
    return fseek(copy, 0, SEEK_SET) == 0;
}

static FILE *open_seekable(input *in) {
    bool plain = input_is_plain_file(in);
    FILE *stream = plain ? fopen(input_name(in), "rb") : tmpfile();
    if (!stream || (!plain && !copy_input(in, stream)))
        fail_at(input_name(in), 0, "cannot %s: %s",
                plain ? "open the archive" : "copy the archive to a temporary file",
                strerror(errno));
    else if (!input_failed(in))
        return stream;
    if (stream)
        fclose(stream);
    return NULL;
}

/* Takes over the stream. */
static zip_t *open_zip(FILE *stream, const char *file) {
    zip_error_t error;
    zip_error_init(&error);
    zip_source_t *source = zip_source_filep_create(stream, 0, -1, &error);
    zip_t *archive = source ? zip_open_from_source(source, ZIP_RDONLY, &error) : NULL;
    if (!archive) {
        fail_at(file, 0, "the archive is damaged or cut short: %s", zip_error_strerror(&error));
        if (source)
            zip_source_free(source);
        else
            fclose(stream);
    }
    zip_error_fini(&error);
    return archive;
}

static const char *advice_for(zip_t *archive) {
    for (size_t i = 0; i < COUNT_OF(other_archives); i++)
        if (zip_name_locate(archive, other_archives[i].entry, 0) >= 0)
            return other_archives[i].advice;
    return "this zip archive is not a sigrok session: unpack it, and name the capture in it";
}

zip_t *sigrok_open_archive(input *in) {
    FILE *stream = open_seekable(in);
    zip_t *archive = stream ? open_zip(stream, input_name(in)) : NULL;
    if (!archive || zip_name_locate(archive, "metadata", 0) >= 0)
        return archive;
    fail_at(input_name(in), 0, "%s", advice_for(archive));
    zip_discard(archive);
    return NULL;
}

char *sigrok_read_metadata(zip_t *archive, const char *file) {
    zip_file_t *entry = zip_fopen(archive, "metadata", 0);
    char *bytes = allocate(MAX_METADATA_BYTES, 1);
    zip_int64_t size = entry ? zip_fread(entry, bytes, MAX_METADATA_BYTES) : -1;
    char *text = NULL;
    if (size < 0 || size == MAX_METADATA_BYTES)
        fail_at(file, 0, "the metadata is damaged, or longer than the limit of 1 MiB");
    else
        text = text_read_all(input_from_memory(file, bytes, (size_t)size), NULL);
    if (entry)
        zip_fclose(entry);
    free(bytes);
    return text;
}
