/* A whole replay, from the names of the channels to the report. The first line of the input is the
 * value of --map, and its length also chooses the part. */
#include <assert.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "sim/replay/replay.h"
#include "sim/support/error.h"
#include "test/fuzz/fuzz.h"

static int replay_in_silence(struct capture *capture, const replay_settings *settings) {
    int shown = dup(STDOUT_FILENO);
    int hidden = open("/dev/null", O_WRONLY);
    dup2(hidden, STDOUT_FILENO);
    int status = replay_capture(capture, settings);
    fflush(stdout);
    dup2(shown, STDOUT_FILENO);
    close(hidden);
    close(shown);
    return status;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const uint8_t *newline = size ? memchr(data, '\n', size) : NULL;
    if (!newline)
        return 0;
    size_t length = (size_t)(newline - data);
    size_t parts = 1;
    while (ccb_part_at((int)parts))
        parts++;
    /* A glass can blink for a hundred days. */
    replay_settings settings = {.part = ccb_part_at((int)(length % parts)), .until = 10 * CCB_S};
    char *map = strndup((const char *)data, length);
    bool mapped = !*map || option_channel_map(&settings.map, "--map", map);
    free(map);

    struct capture *capture =
        mapped ? capture_from(input_from_memory("fuzz", newline + 1, size - length - 1)) : NULL;
    if (capture) {
        int status = replay_in_silence(capture, &settings);
        assert(status == STATUS_OK || status == STATUS_UNUSABLE);
    }
    capture_close(capture);
    return 0;
}
