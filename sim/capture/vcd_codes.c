/* From a VCD's identifier codes to their nets. */
#include <stdlib.h>
#include <string.h>

#include "sim/capture/vcd.h"
#include "sim/support/alloc.h"

enum { FIRST_SIZE = 256 };

/* FNV-1a */
static size_t hash_of(const char *code) {
    uint32_t hash = 2166136261U;
    for (; *code; code++)
        hash = (hash ^ (unsigned char)*code) * 16777619U;
    return hash;
}

/* The code's entry, or the free one that it would take. */
static code_entry *entry_for(const code_table *table, const char *code) {
    for (size_t i = hash_of(code);; i++) {
        code_entry *entry = &table->entries[i & (table->size - 1)];
        if (!entry->code || strcmp(entry->code, code) == 0)
            return entry;
    }
}

static void grow(code_table *table) {
    code_table old = *table;
    table->size = old.size ? 2 * old.size : FIRST_SIZE;
    table->entries = allocate(table->size, sizeof *table->entries);
    for (size_t i = 0; i < old.size; i++)
        if (old.entries[i].code)
            *entry_for(table, old.entries[i].code) = old.entries[i];
    free(old.entries);
}

int code_find(const code_table *table, const char *code) {
    const code_entry *entry = table->size ? entry_for(table, code) : NULL;
    return entry && entry->code ? entry->net : NO_NET;
}

void code_add(code_table *table, const char *code, int net) {
    if (2 * table->count >= table->size)
        grow(table);
    *entry_for(table, code) = (code_entry){copy_text(code), net};
    table->count++;
}

void code_free(code_table *table) {
    for (size_t i = 0; i < table->size; i++)
        free(table->entries[i].code);
    free(table->entries);
}
