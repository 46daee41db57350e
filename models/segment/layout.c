#include "models/segment/layout.h"

const transfer_layout *layout_find(const wire_layout *layout, int duty, int dd) {
    const duty_layout *transfers = &layout->duties[duty];
    for (int i = 0; i < transfers->count; i++) {
        if (transfers->transfers[i].dd == dd)
            return &transfers->transfers[i];
    }
    return NULL;
}

const transfer_layout *layout_find_any(const wire_layout *layout, int duty, int dd) {
    const transfer_layout *transfer = layout_find(layout, duty, dd);
    return transfer ? transfer : layout_find(layout, !duty, dd);
}

bits128 layout_pack(const wire_layout *layout, const transfer_layout *transfer,
                    const bit_image *image) {
    bits128 bits = runs_pack(transfer->runs, transfer->run_count, image);
    bits.low |= transfer->fixed_ones.low;
    bits.high |= transfer->fixed_ones.high;
    bits_set(&bits, REGISTER_BITS - layout->dd_bits, (uint64_t)transfer->dd);
    return bits;
}

void layout_put_dd(sentence *out, const wire_layout *layout, int dd) {
    sentence_put(out, "DD=");
    sentence_put_bits(out, (uint64_t)dd, layout->dd_bits);
}

const char *duty_name(int commons) {
    return commons == 1 ? "static" : commons == 3 ? "1/3" : "1/4";
}
