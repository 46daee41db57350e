# A CCB host that owes nothing to the simulator. It turns statements into rows of `ns CE CL DI DO`,
# one for each change.
#
#   send 42 ff 00     address and bytes, LSB first
#   read 40 12 35     a key read of so many clocks, in which the chip shows these bits as 1
#   request           the chip pulls DO low
#   wait 500          microseconds
#   idle high         before the first transfer

function row() {
    printf "%.0f %d %d %d %d\n", now, ce, cl, di, dout
}

function step() {
    now += QUARTER
}

function byte_of(hex,    digits) {
    digits = "0123456789abcdef"
    hex = tolower(hex)
    return 16 * (index(digits, substr(hex, 1, 1)) - 1) + index(digits, substr(hex, 2, 1)) - 1
}

function shift_out() {
    if (reading)
        dout = (++falls in shown)
}

function clock_bit(bit) {
    if (cl) {
        cl = 0; shift_out(); row()
    }
    step()
    if (di != bit) {
        di = bit; row()
    }
    step(); cl = 1; row(); step(); step()
    if (!rests_high) {
        cl = 0; shift_out(); row()
    }
}

function clock_byte(byte,    i) {
    for (i = 0; i < 8; i++)
        clock_bit(int(byte / 2 ^ i) % 2)
}

function open_transfer(address) {
    clock_byte(address)
    step(); ce = dout = 1; row(); step()
}

function close_transfer() {
    step(); ce = 0; dout = !requesting; row(); step()
}

function start() {
    if (!started++)
        row()
}

BEGIN { QUARTER = QUARTER ? QUARTER : 500; dout = 1 }

$1 == "idle" { cl = rests_high = $2 == "high"; next }

{ start() }

$1 == "wait" { now += 1000 * $2 }

$1 == "request" { requesting = 1; dout = 0; row(); step() }

$1 == "send" {
    open_transfer(byte_of($2))
    for (field = 3; field <= NF; field++)
        clock_byte(byte_of($field))
    close_transfer()
}

$1 == "read" {
    split("", shown)
    for (field = 3; field <= NF; field++)
        shown[$field]
    open_transfer(byte_of("43"))
    reading = 1
    falls = requesting = 0
    for (field = 0; field < $2; field++)
        clock_bit(0)
    reading = 0
    close_transfer()
}

END { row() }
