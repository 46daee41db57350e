#include "test/lockstep/writes.h"

#include <cstdio>
#include <cstdlib>
#include <cstring>

Bits bits_of(int value, int count) {
    Bits bits;
    for (int bit = 0; bit < count; bit++)
        bits += (value >> bit & 1) ? '1' : '0';
    return bits;
}

Bits random_bits(Random &random, int count) {
    Bits bits;
    for (int bit = 0; bit < count; bit++)
        bits += random.one_in(2) ? '1' : '0';
    return bits;
}

namespace {

// ---- The LC75812

enum Code {
    CONTRAST = 0x1,
    SET_ADDRESS = 0x2,
    DISPLAY = 0x4,
    ADRAM = 0x6,
    TECHNIQUE = 0x8,
    PORTS = 0x9,
    DCRAM = 0xa,
    SHIFT = 0xc,
    CGRAM = 0xe,
};

constexpr int EXECUTION_CYCLES = 8;
constexpr int FIRST_TECHNIQUE_CYCLES = 32;
constexpr int MOST_BYTES = 13;

Write instruction(const Bits &fields, int code, int cycles = EXECUTION_CYCLES) {
    return {fields + bits_of(code, 4), cycles};
}

// A third are CGRAM's codes, so that what is written there shows.
Bits character(Random &random) {
    return bits_of(random.below(random.one_in(3) ? 16 : 256), 8);
}

// The address, IM1 and IM2, and two bits that do not care.
Bits ram_fields(Random &random, int mode) {
    Bits fields = random_bits(random, 8) + bits_of(mode, 2);
    return fields += random_bits(random, 2);
}

Write super_increment(Random &random, int code, int bytes) {
    Bits fields;
    for (int byte = 0; byte < bytes; byte++)
        fields += character(random);
    return instruction(fields + ram_fields(random, 2), code, 4 * (bytes + 1));
}

Writes ram_write(Random &random, int code) {
    const int mode = random.below(4);
    if (mode == 2)
        return {super_increment(random, code, random.between(0, MOST_BYTES + 2))};
    const Bits first = character(random);
    Writes writes = {instruction(first + ram_fields(random, mode), code)};
    if (mode != 1)
        return writes;
    for (int left = random.below(8); left > 0; left--)
        writes.push_back({character(random), EXECUTION_CYCLES});
    if (!random.one_in(16))
        writes.push_back(instruction(random_bits(random, 12), code));
    return writes;
}

Write cgram_write(Random &random) {
    Bits fields = random_bits(random, 48);
    fields += character(random);
    return instruction(fields + random_bits(random, 4), CGRAM);
}

// Mostly it leaves something to see.
Write display_control(Random &random) {
    Bits fields = random.one_in(2) ? Bits(16, '1') : random_bits(random, 16);
    fields += bits_of(random.one_in(3) ? random.below(4) : 3, 2);
    fields += bits_of(random.one_in(10), 1);
    return instruction(fields + bits_of(random.one_in(5), 1), DISPLAY);
}

// ---- Segment drivers

// A word of a layout: "SC", "D57-112", "0*10" or "DD=001".
void add_names(const std::string &word, std::vector<std::string> &names) {
    const size_t dash = word.find('-');
    const auto number_at = [&](size_t place) { return std::strtoul(&word[place], nullptr, 10); };
    if (word.compare(0, 3, "DD=") == 0) {
        for (const char bit : word.substr(3))
            names.emplace_back(1, bit);
    } else if (word.compare(0, 2, "0*") == 0) {
        names.insert(names.end(), number_at(2), "0");
    } else if (dash != std::string::npos) {
        const size_t digits = word.find_first_of("0123456789");
        for (auto number = number_at(digits); number <= number_at(dash + 1); number++)
            names.push_back(word.substr(0, digits) + std::to_string(number));
    } else {
        names.push_back(word);
    }
}

// A bit that darkens the display or stops the scan is seldom set.
bool choose_bit(Random &random, const std::string &name) {
    if (name == "0" || name == "1")
        return (name == "1") != random.one_in(200);
    for (const char *rare : {"S0", "S1", "SP", "BU", "SC", "KSC"}) {
        if (name == rare)
            return random.one_in(6);
    }
    return random.one_in(2);
}

} // namespace

Writes instruction_set_up(Random &random) {
    Writes writes = {instruction(random_bits(random, 4), TECHNIQUE, FIRST_TECHNIQUE_CYCLES)};
    for (const int code : {DCRAM, DCRAM, DCRAM, ADRAM})
        writes.push_back(super_increment(random, code, MOST_BYTES));
    writes.push_back(instruction(random_bits(random, 44), PORTS));
    writes.push_back(display_control(random));
    return writes;
}

Writes overwrite_window(Random &random) {
    const Bits address = bits_of(random.below(MOST_BYTES), 4);
    const int code = random.one_in(4) ? ADRAM : DCRAM;
    Write text = super_increment(random, code, MOST_BYTES);
    text.bits.replace(8 * MOST_BYTES, 6, address + "00");
    return {instruction(address + "0000" + address, SET_ADDRESS), text};
}

Writes random_instruction(Random &random) {
    static const Code CODES[] = {TECHNIQUE, DISPLAY, DISPLAY, SHIFT, SHIFT,    SET_ADDRESS, DCRAM,
                                 DCRAM,     ADRAM,   CGRAM,   CGRAM, CONTRAST, PORTS,       PORTS};
    const Code code = CODES[random.below(sizeof CODES / sizeof *CODES)];
    switch (code) {
    case DISPLAY:
        return {display_control(random)};
    case DCRAM:
    case ADRAM:
        return ram_write(random, code);
    case CGRAM:
        return {cgram_write(random)};
    case PORTS:
        return {instruction(random_bits(random, 44), code)};
    case SET_ADDRESS:
    case CONTRAST:
        return {instruction(random_bits(random, 12), code)};
    default:
        return {instruction(random_bits(random, 4), code)};
    }
}

Transfers::Transfers(const char *layout) {
    while (layout != nullptr && *layout != '\0') {
        std::vector<std::string> words;
        for (size_t length; (length = std::strcspn(layout, " #\n")) != 0;) {
            words.emplace_back(layout, length);
            layout += length + std::strspn(layout + length, " ");
        }
        layout += std::strcspn(layout, "\n");
        layout += *layout == '\n';
        if (words.size() < 3)
            continue;
        lines.push_back({words[1] == "1/4", {}});
        for (size_t word = 2; word < words.size(); word++)
            add_names(words[word], lines.back().names);
    }
}

template <class Choose> Writes Transfers::duty(bool quarter, Choose choose) const {
    Writes writes;
    for (const Line &line : lines) {
        if (line.quarter != quarter)
            continue;
        writes.push_back({});
        for (const std::string &name : line.names)
            writes.back().bits += (name == "DT" ? !quarter : choose(name)) ? '1' : '0';
    }
    return writes;
}

Writes Transfers::set_up(Random &random) const {
    return duty(random.one_in(2),
                [&](const std::string &name) { return choose_bit(random, name); });
}

Writes Transfers::any(Random &random) const {
    const Writes all = set_up(random);
    return {all[random.between<size_t>(0, all.size() - 1)]};
}

Writes Transfers::blink(Random &random, int rate, bool slow_clock) const {
    return duty(true, [&](const std::string &name) {
        if (name.compare(0, 2, "BF") == 0)
            return (rate >> (name[2] - '0') & 1) != 0;
        if (name == "OC" || name == "EXF")
            return slow_clock;
        return name == "1" || (name != "0" && name != "SC" && name != "BU" && random.one_in(2));
    });
}
