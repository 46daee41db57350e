# Writes the dump of a made-up LC75886 design, which owes nothing to the models. S1 is lit on COM1,
# and KD13 is pressed once. Its clock is 40 kHz. Variables, set with -v, give it faults:
#
#   frame, pulse, request   times in T
#   commons, bias           the drive
#   stuck                   S2 stays at this level
#   skip                    every other frame is longer by this many T
#   upside_down             each slot starts with its low half
#   volts                   the pins are reals with this supply, in place of vectors of codes
#   scopes                  the names of the instances

function binary(value, width,    text) {
    for (text = ""; width > 0; width--) {
        text = value % 2 text
        value = int(value / 2)
    }
    return text
}

function level(first_half) {
    return (step % 2 == upside_down) ? first_half : 12 - first_half
}

function common(n) {
    return n > commons ? 0 : level(int(step / 2) + 1 == n ? 12 : 12 / bias)
}

function segment(n) {
    if (n == 2 && stuck != "")
        return stuck
    return level(n == 1 && step < 2 ? 0 : 24 / bias)
}

function key_scan(n) {
    return scan < 0 || scan >= 12 * pulse || int(scan / pulse) % 6 + 1 == n
}

function change(code, value) {
    if (value != last[code])
        print value code
    last[code] = value
}

function drive(code, count, is_common,    n, value, vector) {
    for (n = count; n >= 1; n--) {
        value = is_common ? common(n) : segment(n)
        vector = vector binary(value, 4)
        if (volts)
            change(code n, "r" value * volts / 12 " ")
    }
    if (!volts)
        change(code, "b" vector " ")
}

function declare(code, name, count,    n) {
    if (!volts)
        print "$var wire", 4 * count, code, name "_o [" 4 * count - 1 ":0] $end"
    for (n = 1; volts && n <= count; n++)
        print "$var real 64", code n, toupper(name) n, "$end"
}

BEGIN {
    frame = frame ? frame : 384
    pulse = pulse ? pulse : 48
    request = request ? request : 615
    commons = commons ? commons : 4
    bias = bias ? bias : 3
    upside_down += 0

    print "$timescale 1us $end\n$scope module bench $end\n$var wire 1 e ce $end"
    for (i = split(scopes ? scopes : "dut", names); i >= 1; i--) {
        print "$scope module", names[i], "$end"
        declare("c", "com", 4)
        declare("s", "s", 8)
        print "$var wire 6 k ks_o [6:1] $end\n$var wire 1 d do_o $end\n$upscope $end"
    }
    print "$upscope $end\n$enddefinitions $end"

    for (cycle = 0; cycle < 24 * frame; cycle++) {
        print "#" cycle * 25
        scan = cycle - 100
        for (rows = n = 0; n < 6; n++)
            rows += key_scan(n + 1) * 2 ^ n
        change("k", "b" binary(rows, 6) " ")
        change("d", scan < request ? "z" : "0")
        change("e", "0")
        if (tick == 0) {
            drive("c", 4, 1)
            drive("s", 8, 0)
        }
        if (++tick >= frame / commons / 2 + (step == 3) * (frames % 2) * skip) {
            tick = 0
            step = (step + 1) % (2 * commons)
            frames += step == 0
        }
    }
}
