#include "sim/support/claims.h"

#include <stdlib.h>
#include <string.h>

#include "sim/support/alloc.h"

typedef struct claim {
    struct claim *next;
    char *output_path; /* NULL for an input */
    bool exists;
    struct stat file;
} claim;

static claim *claims;

bool is_same_file(const struct stat *a, const struct stat *b) {
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

static const claim *find_claim(const char *path, const struct stat *file) {
    for (const claim *each = claims; each; each = each->next) {
        if (file && each->exists && is_same_file(file, &each->file))
            return each;
        if (path && each->output_path && strcmp(path, each->output_path) == 0)
            return each;
    }
    return NULL;
}

static void add_claim(const char *output_path, const struct stat *file) {
    claim *added = allocate(1, sizeof *added);
    added->next = claims;
    added->output_path = output_path ? copy_text(output_path) : NULL;
    added->exists = file != NULL;
    if (file)
        added->file = *file;
    claims = added;
}

static bool fail_as_both(const char *name) {
    return fail_at(name, 0, "is both an input and an output; choose another name for the output");
}

bool claim_input(const char *name, const struct stat *file) {
    if (!S_ISREG(file->st_mode))
        return true;
    const claim *other = find_claim(NULL, file);
    if (!other)
        add_claim(NULL, file);
    return !other || !other->output_path || fail_as_both(name);
}

bool claim_output(const char *name, const char *path, const struct stat *file) {
    const claim *other = find_claim(path, file);
    if (!other) {
        add_claim(path, file);
        return true;
    }
    return other->output_path ? fail_at(name, 0, "is named for two outputs") : fail_as_both(name);
}

void release_output(const char *path) {
    for (claim **link = &claims; *link; link = &(*link)->next) {
        claim *each = *link;
        if (each->output_path && strcmp(path, each->output_path) == 0) {
            *link = each->next;
            free(each->output_path);
            free(each);
            return;
        }
    }
}
