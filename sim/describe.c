/* A transfer in the datasheets' names. */
#include "sim/board.h"

enum { BYTES_SHOWN = 16 };

static bits128 newest_bits(const ccb_transfer *transfer) {
    bits128 data = {0};
    for (int bit = 0; bit < transfer->bits; bit += 8) {
        int count = (int)sooner(8, transfer->bits - bit);
        bits_shift_in(&data, transfer->data_in[bit / 8] & low_bits(count), count);
    }
    return data;
}

static void put_bytes(sentence *out, const ccb_transfer *transfer) {
    sentence_add(out, "to %02XH, %d bits:", transfer->address, transfer->bits);
    for (int byte = 0; byte < BYTES_SHOWN && byte * 8 < transfer->bits; byte++)
        sentence_add(out, " %02X", transfer->data_in[byte]);
    if (transfer->bits > BYTES_SHOWN * 8)
        sentence_put(out, " ...");
}

static void put_keys(sentence *out, const ccb_transfer *transfer) {
    sentence_put(out, transfer->keys ? "read" : "read no key");
    for (unsigned kd = 1; kd < 64; kd++) {
        if (transfer->keys >> kd & 1) {
            sentence_put(out, " KD");
            sentence_put_number(out, kd);
        }
    }
    sentence_put(out, transfer->sleep_acknowledge ? " SA=1" : " SA=0");
}

int ccb_describe(const ccb_sim *sim, const ccb_transfer *transfer, char *text, size_t size) {
    sentence out = sentence_in(text, size);
    bool has_chip = transfer->chip >= 0 && transfer->chip < sim->chip_count;
    bool is_command = transfer->kind == CCB_TRANSFER_COMMAND;
    if (transfer->kind == CCB_TRANSFER_EMPTY) {
        sentence_put(&out, "CE pulse without a clock");
    } else if (transfer->kind == CCB_TRANSFER_READ) {
        put_keys(&out, transfer);
    } else if (is_command && transfer->data_in[0] == START_COMMAND) {
        sentence_put(&out, "start command");
    } else if (is_command && transfer->data_in[0] == STOP_COMMAND) {
        sentence_put(&out, "stop command");
    } else if (transfer->kind == CCB_TRANSFER_WRITE && has_chip &&
               transfer->bits <= CCB_MAX_TRANSFER_BITS) {
        const chip_model *model = &sim->chips[transfer->chip].model;
        model->part->family->describe(model, newest_bits(transfer), transfer->bits,
                                      transfer->format, &out);
    } else {
        put_bytes(&out, transfer);
    }
    return (int)out.length;
}
