// waveform CHIP < VCD: prints the time and the levels of COM and S at each change, in the same
// words for ccbsim's pins, in volts of the typical supply, and for a twin's vectors `com` and `s`.
#include <algorithm>
#include <cmath>
#include <iostream>
#include <string>
#include <unordered_map>

#include "ccbsim.h"

namespace {

constexpr const char *DIGITS = "0123456789abcdef";

struct Waveform {
    const ccb_part &part;
    double volts_a_level =
        std::max(part.limits.vlcd_typ_mv, part.limits.vdd_typ_mv) / 1e3 / double{CCB_LEVEL_HIGH};
    // A hex digit a pin, number 1 last.
    std::string com = std::string(static_cast<size_t>(part.commons), '0');
    std::string s = std::string(static_cast<size_t>(part.segments), '0');
    std::string printed = com + ' ' + s;
    long long ns = 0;

    void set_volts(const ccb_pin &pin, double volts) {
        const long level = std::lround(volts / volts_a_level);
        const double error = volts - volts_a_level * static_cast<double>(level);
        const char digit = level >= 0 && level < 16 && std::abs(error) < 1e-3 ? DIGITS[level] : '?';
        if (pin.common)
            com[com.size() - pin.common] = digit;
        if (pin.segment)
            s[s.size() - pin.segment] = digit;
    }

    static void set_vector(std::string &levels, std::string bits) {
        bits.insert(0, 4 * levels.size() - bits.size(), '0');
        for (size_t pin = 0; pin < levels.size(); pin++) {
            unsigned level = 0;
            for (size_t bit = 4 * pin; bit < 4 * pin + 4; bit++)
                level = 2 * level + static_cast<unsigned>(bits[bit] - '0');
            levels[pin] = level < 16 ? DIGITS[level] : '?';
        }
    }

    void advance(long long next) {
        const std::string levels = com + ' ' + s;
        if (next != ns && levels != printed) {
            std::cout << ns << ' ' << levels << '\n';
            printed = levels;
        }
        ns = next;
    }
};

} // namespace

int main(int argc, char **argv) {
    const ccb_part *part = argc == 2 ? ccb_find_part(argv[1]) : nullptr;
    if (part == nullptr) {
        std::cerr << "usage: waveform CHIP < VCD\n";
        return 2;
    }
    std::ios::sync_with_stdio(false);
    std::cin.tie(nullptr);
    Waveform waveform{*part};
    std::unordered_map<std::string, int> pins;
    std::string word, code, name, com_code;
    long long units_in_ns = 1;
    while (std::cin >> word && word != "$enddefinitions") {
        units_in_ns = word == "1ps" ? 1000 : units_in_ns;
        if (word == "$var" && std::cin >> word >> word >> code >> name) {
            pins[code] = ccb_find_pin(part, name.c_str());
            com_code = name == "com" ? code : com_code;
        }
    }
    while (std::cin >> word) {
        if (word[0] == '#')
            waveform.advance(std::stoll(word.substr(1)) / units_in_ns);
        else if (word[0] == 'r' && std::cin >> code)
            waveform.set_volts(part->pins[pins.at(code)], std::stod(word.substr(1)));
        else if (word[0] == 'b' && std::cin >> code)
            Waveform::set_vector(code == com_code ? waveform.com : waveform.s, word.substr(1));
    }
    waveform.advance(-1);
}
