/* ELF files. simavr's own reader is not used, since it trusts the file. */
#include <gelf.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sim/avr/image.h"
#include "sim/support/alloc.h"

#define MAX_FILE_BYTES (INT64_C(64) << 20)
#define READ_BYTES (1 << 20)

/* avr-libc leaves a note in each program: its header and owner, six words about the memories, a
 * table of two words, an empty string, and then the name of the MCU. */
#define DEVICE_NOTE ".note.gnu.avr.deviceinfo"
#define DEVICE_NAME_OFFSET (16 + 6 * 4 + 2 * 4 + 1)

static char *read_all(input *in, size_t *size) {
    char *bytes = NULL;
    input_limit(in, MAX_FILE_BYTES);
    for (size_t got = 1; got > 0; *size += got) {
        bytes = reallocate(bytes, *size + READ_BYTES, 1);
        got = input_read(in, bytes + *size, READ_BYTES);
    }
    return bytes;
}

static void find_mcu(firmware_image *image, Elf *elf) {
    size_t names = 0;
    if (elf_getshdrstrndx(elf, &names) != 0)
        return;
    for (Elf_Scn *section = NULL; (section = elf_nextscn(elf, section)) != NULL;) {
        GElf_Shdr header;
        const char *name =
            gelf_getshdr(section, &header) ? elf_strptr(elf, names, header.sh_name) : NULL;
        Elf_Data *note = name && strcmp(name, DEVICE_NOTE) == 0 ? elf_rawdata(section, NULL) : NULL;
        if (note && note->d_buf && note->d_size > DEVICE_NAME_OFFSET)
            snprintf(image->mcu, sizeof image->mcu, "%.*s",
                     (int)(note->d_size - DEVICE_NAME_OFFSET),
                     (const char *)note->d_buf + DEVICE_NAME_OFFSET);
    }
}

/* Each returns what is wrong with the file, or NULL. */
static const char *load_segment(firmware_image *image, Elf *elf, int index) {
    size_t size = 0;
    const char *bytes = elf_rawfile(elf, &size);
    GElf_Phdr segment;
    if (!gelf_getphdr(elf, index, &segment) || segment.p_offset > size ||
        segment.p_filesz > size - segment.p_offset)
        return "the ELF file is cut short or damaged";
    if (segment.p_type == PT_LOAD &&
        !image_store(image, segment.p_paddr, bytes + segment.p_offset, segment.p_filesz))
        return "the ELF file has data outside the memories of any AVR";
    return NULL;
}

static const char *load_program(firmware_image *image, Elf *elf) {
    GElf_Ehdr header;
    if (!gelf_getehdr(elf, &header))
        return "the ELF file is cut short or damaged";
    if (header.e_machine != EM_AVR)
        return "the ELF file is for another processor, not an AVR";
    if (header.e_type != ET_EXEC)
        return "the ELF file is not a linked program";
    const char *fault = NULL;
    for (int i = 0; i < header.e_phnum && !fault; i++)
        fault = load_segment(image, elf, i);
    find_mcu(image, elf);
    return fault;
}

bool image_read_elf(firmware_image *image, input *in) {
    size_t size = 0;
    char *bytes = read_all(in, &size);
    bool loaded = false;
    if (!input_failed(in)) {
        elf_version(EV_CURRENT);
        Elf *elf = elf_memory(bytes, size);
        const char *fault = load_program(image, elf);
        loaded = !fault || fail_at(input_name(in), 0, "%s", fault);
        elf_end(elf);
    }
    free(bytes);
    input_close(in);
    return loaded;
}
