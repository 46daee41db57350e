#include "sim/replay/map.h"

#include <string.h>
#include <strings.h>

#include "sim/support/alloc.h"

/* The pin of "CE=...", or PIN_COUNT. */
static replay_pin pin_assigned(const char *text) {
    static const struct {
        const char *name;
        replay_pin pin;
    } names[] = {
        {"CE", PIN_CE},     {"CL", PIN_CL},     {"DI", PIN_DI},   {"DO", PIN_DO},
        {"RES", PIN_RESET}, {"INH", PIN_RESET}, {"OSC", PIN_OSC}, {"OSCI", PIN_OSC},
    };
    text += strspn(text, " ");
    size_t length = strcspn(text, " =");
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (strlen(names[i].name) == length && strncasecmp(text, names[i].name, length) == 0 &&
            text[length + strspn(text + length, " ")] == '=')
            return names[i].pin;
    }
    return PIN_COUNT;
}

/* A comma that no assignment follows is part of the name. */
static const char *end_of_name(const char *name) {
    const char *comma = strchr(name, ',');
    while (comma && comma[1] && comma[1 + strcspn(comma + 1, ",=")] != '=')
        comma = strchr(comma + 1, ',');
    return comma ? comma : name + strlen(name);
}

bool option_channel_map(void *field, const char *name, const char *value) {
    channel_map *map = field;
    const char *next = value;
    do {
        replay_pin pin = pin_assigned(next);
        int typed = (int)strcspn(next, ",");
        if (pin == PIN_COUNT)
            return fail_with("%s: '%.*s' is not PIN=CHANNEL; the pins are CE, CL, DI, DO, RES, INH "
                             "and OSC",
                             name, typed, next);
        const char *start = strchr(next, '=') + 1;
        start += strspn(start, " ");
        const char *end = end_of_name(start);
        size_t length = (size_t)(end - start);
        while (length > 0 && start[length - 1] == ' ')
            length--;
        if (*map->names[pin])
            return fail_with("%s: '%.*s' names a pin for the second time", name, typed, next);
        if (length == 0 || length >= CHANNEL_TEXT_SIZE)
            return fail_with("%s: '%.*s' needs the name of a channel, of at most %d bytes", name,
                             typed, next, CHANNEL_TEXT_SIZE - 1);
        memcpy(map->names[pin], start, length);
        next = end + (*end == ',');
    } while (*next);
    return true;
}
