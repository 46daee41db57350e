/* The cells of a CSV row, however a tool or a spreadsheet has spelt them. */
#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "sim/capture/csv.h"
#include "sim/capture/numbers.h"
#include "sim/support/alloc.h"

enum { MAX_VALUE_BYTES = 64 };

static bool is_padding(char c, char separator) {
    return c != separator && (c == ' ' || c == '\t');
}

/* Copies what stands between quotes, in which "" is a quote. Returns what follows them. */
static char *unquote(char *in, char **out) {
    for (in++; *in; in++) {
        if (*in == '"' && *++in != '"')
            break;
        *(*out)++ = *in;
    }
    return in;
}

char *csv_take_cell(char **line, char separator) {
    char *in = *line;
    while (is_padding(*in, separator))
        in++;
    char *cell = in;
    char *out = in;
    if (*in == '"')
        in = unquote(in, &out);
    while (*in && *in != separator)
        *out++ = *in++;
    *line = *in ? in + 1 : NULL;
    while (out > cell && isblank((unsigned char)out[-1]))
        out--;
    *out = '\0';
    return cell + strspn(cell, " \t");
}

/* As in "#VALUE!,0,1" or "#####;0;1". */
static bool is_spoilt_row(const char *line) {
    size_t length = strcspn(line, ",;\t| ");
    return (isupper((unsigned char)line[1]) || line[1] == '#') && line[length] &&
           line[length] != ' ';
}

bool csv_is_remark(const char *line) {
    const char *start = line + strspn(line, " \t\"");
    const char *content = line + strspn(line, " \t\",;|");
    /* A semicolon can also close an empty first cell, as in ";0;1". */
    bool comment = (*start == '#' && !is_spoilt_row(start)) ||
                   (*start == ';' && (start[1] == ' ' || !strchr(start + 1, ';')));
    return comment || !*content;
}

bool csv_is_volts(const char *heading) {
    static const char *const units[] = {"V", "(V)", "[V]", "Volt", "Volts", "V DC"};
    for (size_t i = 0; i < COUNT_OF(units); i++)
        if (strcasecmp(heading, units[i]) == 0)
            return true;
    return false;
}

/* Drops the spaces of "4.860 530 ms", and makes a decimal comma a point and U+2212 a minus. */
static bool tidy_value(const char *cell, char text[MAX_VALUE_BYTES]) {
    static const char minus[] = "\u2212";
    size_t length = 0;
    if (strncmp(cell, minus, strlen(minus)) == 0) {
        text[length++] = '-';
        cell += strlen(minus);
    }
    for (; *cell && length < MAX_VALUE_BYTES - 1; cell++)
        if (*cell != ' ')
            text[length++] = (char)(*cell == ',' ? '.' : *cell);
    text[length] = '\0';
    return !*cell;
}

static cell_value word_value(const char *word) {
    static const struct {
        const char *word;
        cell_kind kind;
        int number;
    } words[] = {
        {"", CELL_EMPTY, 0},       {"X", CELL_NO_DATA, 0},   {"Z", CELL_FLOATING, 0},
        {"false", CELL_NUMBER, 0}, {"true", CELL_NUMBER, 1},
    };
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (strcasecmp(word, words[i].word) == 0)
            return (cell_value){words[i].kind, words[i].number};
    return (cell_value){.kind = CELL_TEXT};
}

cell_value csv_cell_value(const char *cell) {
    char text[MAX_VALUE_BYTES];
    long double number = 0;
    if (!tidy_value(cell, text))
        return (cell_value){.kind = CELL_TEXT};
    const char *unit = scan_number(text, &number);
    if (!unit)
        return word_value(text);
    if (!*unit)
        return (cell_value){CELL_NUMBER, number};
    long double picoseconds = time_unit(unit);
    return (cell_value){picoseconds > 0 ? CELL_TIME : CELL_TEXT, number * picoseconds};
}
