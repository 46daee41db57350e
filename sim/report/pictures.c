#include "sim/report/pictures.h"

#include <errno.h>
#include <string.h>

#include "sim/report/chip_files.h"
#include "sim/support/error.h"

static bool open_picture(picture_file *picture, ccb_sim *sim, const char *value) {
    const char *path = split_chip_and_path(sim, "--picture", value, &picture->chip);
    if (!path)
        return false;
    if (!picture_format_of(path, &picture->format))
        return fail_with("--picture: '%s' has to end in .png or .svg", path);
    picture->file = output_open(path);
    return picture->file;
}

bool pictures_open(picture_set *set, ccb_sim *sim, const file_list *values) {
    for (int i = 0; i < values->count; i++) {
        if (!open_picture(&set->files[i], sim, values->values[i]))
            return false;
    }
    return true;
}

static bool commit_picture(picture_file *picture, const glass_view *views, int count) {
    if (picture->chip) {
        views += ccb_chip_index(picture->chip);
        count = 1;
    }
    if (!picture_write(output_stream(picture->file), picture->format, views, count))
        return fail_at(output_name(picture->file), 0, "cannot write: %s", strerror(errno));
    output *file = picture->file;
    picture->file = NULL;
    return output_commit(file);
}

bool pictures_commit(picture_set *set, const glass_view *views, int count) {
    for (int i = 0; i < CCB_MAX_CHIPS; i++) {
        if (set->files[i].file && !commit_picture(&set->files[i], views, count))
            return false;
    }
    return true;
}

void pictures_discard(picture_set *set) {
    for (int i = 0; i < CCB_MAX_CHIPS; i++) {
        output_discard(set->files[i].file);
        set->files[i].file = NULL;
    }
}
