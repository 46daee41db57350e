#include "sim/panel/characters.h"

#include <string.h>

#include "sim/panel/elements.h"
#include "sim/support/alloc.h"

enum { MAX_FORMS = 4 };

enum {
    A = 1 << STROKE_A,
    B = 1 << STROKE_B,
    C = 1 << STROKE_C,
    D = 1 << STROKE_D,
    E = 1 << STROKE_E,
    F = 1 << STROKE_F,
    G1 = 1 << STROKE_G1,
    G2 = 1 << STROKE_G2,
    G = G1 | G2,
    H = 1 << STROKE_H,
    J = 1 << STROKE_J,
    K = 1 << STROKE_K,
    L = 1 << STROKE_L,
    M = 1 << STROKE_M,
    N = 1 << STROKE_N,
    RING = A | B | C | D | E | F,
};

/* Each character with the forms in common use. O and S look like 0 and 5, and read as those. */
static const struct {
    const char *text;
    unsigned forms[MAX_FORMS];
} characters[] = {
    {"0", {RING, RING | K | L}},
    {"1", {B | C, B | C | K}},
    {"2", {A | B | G | E | D, A | B | G2 | L | D}},
    {"3", {A | B | C | D | G, A | B | C | D | G2, A | K | G2 | C | D}},
    {"4", {F | G | B | C}},
    {"5", {A | F | G | C | D, A | F | G1 | N | D}},
    {"6", {A | F | G | E | C | D}},
    {"7", {A | B | C, A | B | C | F, A | K | M, A | K | L}},
    {"8", {RING | G}},
    {"9", {A | B | C | D | F | G, A | B | C | F | G}},
    {"A", {A | B | C | E | F | G}},
    {"B", {A | B | C | D | J | M | G2, A | B | C | D | J | M | G}},
    {"C", {A | D | E | F}},
    {"D", {A | B | C | D | J | M}},
    {"E", {A | D | E | F | G, A | D | E | F | G1}},
    {"F", {A | E | F | G, A | E | F | G1}},
    {"G", {A | C | D | E | F, A | C | D | E | F | G2}},
    {"H", {B | C | E | F | G}},
    {"I", {A | D | J | M, J | M, E | F}},
    {"J", {B | C | D | E, B | C | D}},
    {"K", {E | F | G1 | K | N, J | M | K | N}},
    {"L", {D | E | F}},
    {"M", {B | C | E | F | H | K, A | B | C | E | F | J, A | B | C | E | F | J | M}},
    {"N", {B | C | E | F | H | N, A | B | C | E | F}},
    {"P", {A | B | E | F | G}},
    {"Q", {RING | N}},
    {"R", {A | B | E | F | G | N}},
    {"S", {A | H | G2 | C | D, A | H | N | D}},
    {"T", {A | J | M}},
    {"U", {B | C | D | E | F}},
    {"V", {E | F | L | K, B | C | H | N}},
    {"W", {B | C | E | F | L | N, B | C | D | E | F | M, B | C | D | E | F | J | M}},
    {"X", {H | K | L | N}},
    {"Y", {H | K | M, B | F | G | M}},
    {"Z", {A | K | L | D}},
    {"a", {A | B | C | D | E | G}},
    {"b", {C | D | E | F | G}},
    {"c", {D | E | G}},
    {"d", {B | C | D | E | G}},
    {"e", {A | B | D | E | F | G}},
    {"h", {C | E | F | G}},
    {"m", {C | E | G | M}},
    {"n", {C | E | G}},
    {"o", {C | D | E | G}},
    {"r", {E | G, E | G1}},
    {"t", {D | E | F | G}},
    {"u", {C | D | E}},
    {"y", {B | C | D | F | G}},
    {"-", {G, G1, G2}},
    {"_", {D}},
    {"=", {G | D}},
    {"+", {G | J | M}},
    {"*", {G | H | J | K | L | M | N, H | J | K | L | M | N}},
    {"/", {K | L}},
    {"\\", {H | N}},
    {"<", {K | N}},
    {">", {H | L}},
    {"]", {A | B | C | D}},
    {"\xC2\xB0", {A | B | F | G}}, /* the degree sign */
};

const char *character_of(unsigned strokes) {
    if (strokes == 0)
        return "";
    for (size_t i = 0; i < COUNT_OF(characters); i++)
        for (int form = 0; form < MAX_FORMS; form++)
            if (characters[i].forms[form] == strokes)
                return characters[i].text;
    return UNREADABLE;
}

unsigned character_form(const char *text, int index) {
    for (size_t i = 0; i < COUNT_OF(characters) && index < MAX_FORMS; i++)
        if (strcmp(characters[i].text, text) == 0)
            return characters[i].forms[index];
    return 0;
}
