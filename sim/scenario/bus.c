/* The host at wire level: idle, bitrate, send, clockout and read. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "sim/scenario/parser.h"
#include "sim/scenario/runner.h"
#include "sim/support/alloc.h"

enum { LIMIT_TRANSFER_BITS = 1000000, BITS_LIKE_A_STATEMENT = 128 };

/* ---- idle, bitrate -------------------------------------------------------------------------- */

static bool run_idle(runner *run, const void *operands) {
    run->idle_high = *(const bool *)operands;
    return library_did(run, ccb_set_idle_high(run->sim, run->idle_high));
}

static bool parse_idle(parser *p) {
    bool high = false;
    return take_either(&p->in, "low", "high", &high) && emit(p, run_idle, &high, sizeof high);
}

static bool run_bitrate(runner *run, const void *operands) {
    run->bitrate = *(const double *)operands;
    return library_did(run, ccb_set_bitrate(run->sim, run->bitrate));
}

static bool parse_bitrate(parser *p) {
    double hz = 0;
    return take_frequency(&p->in, &hz) && emit(p, run_bitrate, &hz, sizeof hz);
}

/* ---- The data of send and clockout ---------------------------------------------------------- */

/* The bits are in wire order, from bit 0 of the first byte. */
typedef struct {
    uint8_t address;
    int bits;
    uint8_t bytes[];
} payload;

static bool bit_at(const uint8_t *bytes, int index) {
    return bytes[index / 8] >> index % 8 & 1;
}

static uint8_t reversed(uint8_t byte) {
    unsigned result = 0;
    for (int i = 0; i < 8; i++)
        result = result << 1 | bit_at(&byte, i);
    return (uint8_t)result;
}

static bool has_room(const parser *p, const payload *data, int64_t bits, int64_t copies) {
    return copies <= (LIMIT_TRANSFER_BITS - data->bits) / bits ||
           refuse(&p->in, "the transfer passes the limit of %d bits", LIMIT_TRANSFER_BITS);
}

static bool read_byte(const parser *p, bool msb_first, uint8_t *byte) {
    if (!accept_word(&p->in, "a hex byte", parse_hex_byte(p->in.word, byte)))
        return false;
    *byte = msb_first ? reversed(*byte) : *byte;
    return true;
}

/* Bytes come before bits, so the data so far is whole bytes. */
static bool append_bytes(const parser *p, payload *data, int64_t copies, bool msb_first) {
    uint8_t byte = 0;
    if (!read_byte(p, msb_first, &byte) || !has_room(p, data, 8, copies))
        return false;
    memset(data->bytes + data->bits / 8, byte, (size_t)copies);
    data->bits += 8 * (int)copies;
    return true;
}

static void append_bit(payload *data, bool bit) {
    uint8_t *byte = &data->bytes[data->bits / 8];
    int place = data->bits++ % 8;
    *byte = (uint8_t)((place ? *byte : 0) | bit << place);
}

static bool append_bits(const parser *p, payload *data, int64_t copies) {
    char *digits = p->in.word;
    if (digits[strspn(digits, "01_")] || !strpbrk(digits, "01"))
        return refuse_word(&p->in, "bits, such as 0101");
    int count = 0;
    for (const char *next = digits; *next; next++) {
        if (*next != '_')
            digits[count++] = *next;
    }
    if (!has_room(p, data, count, copies))
        return false;
    for (; copies > 0; copies--) {
        for (int i = 0; i < count; i++)
            append_bit(data, digits[i] == '1');
    }
    return true;
}

/* Cuts `*COUNT` off the word. */
static bool split_copies(parser *p, int64_t *copies) {
    char *star = strchr(p->in.word, '*');
    *copies = 1;
    if (!star)
        return true;
    if (parse_count(star + 1, copies) || *copies == 0)
        return refuse_word(&p->in, "a count of 1 or more after '*'");
    *star = '\0';
    return true;
}

/* Bytes, and after the word `bits`, bits. */
static bool take_data(parser *p, payload *data, bool msb_first) {
    bool in_bits = false;
    while (!at_end(&p->in)) {
        in_bits = in_bits || take_keyword(&p->in, "bits");
        take_word(&p->in);
        int64_t copies = 0;
        if (!split_copies(p, &copies) ||
            !(in_bits ? append_bits(p, data, copies) : append_bytes(p, data, copies, msb_first)))
            return false;
    }
    return true;
}

static bool take_address(parser *p, payload *data, bool msb_first) {
    return *take_word(&p->in) ? read_byte(p, msb_first, &data->address)
                              : refuse_word(&p->in, "an address");
}

static bool parse_payload(parser *p, action *act, bool has_address) {
    payload *data = reallocate(NULL, 1, sizeof *data + LIMIT_TRANSFER_BITS / 8);
    *data = (payload){0};
    bool msb_first = take_keyword(&p->in, "msb-first");
    bool parsed = (!has_address || take_address(p, data, msb_first)) &&
                  take_data(p, data, msb_first) &&
                  emit(p, act, data, sizeof *data + (size_t)(data->bits + 7) / 8);
    int further_statements = data->bits / BITS_LIKE_A_STATEMENT;
    free(data);
    return parsed && add_work(p, further_statements);
}

/* ---- send, clockout ------------------------------------------------------------------------- */

static bool run_send(runner *run, const void *operands) {
    const payload *data = operands;
    return library_did(run, ccb_send(run->sim, data->address, data->bytes, data->bits));
}

static bool run_start(runner *run, const void *operands) {
    (void)operands;
    return library_did(run, ccb_send_start(run->sim));
}

static bool run_stop(runner *run, const void *operands) {
    (void)operands;
    return library_did(run, ccb_send_stop(run->sim));
}

static bool parse_send(parser *p) {
    if (take_keyword(&p->in, "start"))
        return emit(p, run_start, NULL, 0);
    if (take_keyword(&p->in, "stop"))
        return emit(p, run_stop, NULL, 0);
    return parse_payload(p, run_send, true);
}

/* Half a bit time, and then an edge of CL. */
static bool move_clock(runner *run, bool high) {
    duration half = {.amount = llround((double)CCB_S / 2 / run->bitrate)};
    if (!advance_by(run, half))
        return false;
    ccb_drive(run->sim, CCB_CL, high ? CCB_1 : CCB_0);
    return true;
}

static bool run_clockout(runner *run, const void *operands) {
    const payload *data = operands;
    for (int i = 0; i < data->bits; i++) {
        if (!move_clock(run, false))
            return false;
        ccb_drive(run->sim, CCB_DI, bit_at(data->bytes, i) ? CCB_1 : CCB_0);
        if (!move_clock(run, true))
            return false;
    }
    /* The second call only waits, so that CE may move next. */
    bool at_rest = move_clock(run, run->idle_high);
    return at_rest && move_clock(run, run->idle_high);
}

static bool parse_clockout(parser *p) {
    if (at_end(&p->in))
        return refuse_choice(&p->in, (const char *const[]){"bytes", "bits", NULL});
    return parse_payload(p, run_clockout, false);
}

/* ---- read ----------------------------------------------------------------------------------- */

static bool run_read(runner *run, const void *operands) {
    (void)operands;
    return library_did(run, ccb_read_keys(run->chip, NULL));
}

/* What a host makes of the bits if it believes that CL rests at this level. */
static bool run_read_as(runner *run, const void *operands) {
    const bool *idle_high = operands;
    ccb_transfer transfer;
    if (!library_did(run, ccb_read_keys(run->chip, &transfer)))
        return false;
    int bit = *idle_high ? 0 : 1;
    host_read *read = &run->reads[run->step->chip];
    read->keys = 0;
    for (int kd = 1; kd <= ccb_chip_part(run->chip)->keys; kd++)
        read->keys |= (uint64_t)bit_at(transfer.data_out, bit++) << kd;
    read->sleep_acknowledge = bit_at(transfer.data_out, bit);
    return true;
}

static bool parse_read(parser *p) {
    if (!take_keyword(&p->in, "as"))
        return emit(p, run_read, NULL, 0);
    if (!take_keyword(&p->in, "idle"))
        return refuse_choice(&p->in, (const char *const[]){"idle", NULL});
    bool high = false;
    return take_either(&p->in, "low", "high", &high) && emit(p, run_read_as, &high, sizeof high);
}

const statement bus_statements[] = {
    {"send", "send [msb-first] ADDRESS [BYTE...] [bits BITS...], or send start|stop", parse_send,
     FOR_HOST, STAGE_STEPS},
    {"read", "read [as idle low|high]", parse_read, FOR_HOST | FOR_KEYS, STAGE_STEPS},
    {"clockout", "clockout [msb-first] [BYTE...] [bits BITS...]", parse_clockout, FOR_HOST,
     STAGE_STEPS},
    {"idle", "idle low|high", parse_idle, FOR_HOST, STAGE_STEPS},
    {"bitrate", "bitrate FREQUENCY", parse_bitrate, FOR_HOST, STAGE_STEPS},
    {0},
};
