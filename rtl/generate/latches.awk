# Turns a layout file into the module CHIP_latches: one latch for each DD value, and one output for
# each field, read as the duty in force says.
#
# A field is the bits whose names differ only in their number: D1 to D224 are d_o, and P1A to P12A
# are pa_o. DT has no output, as quarter_o stands for it.

function fail(message) {
    printf "%s:%d: %s\n", FILENAME, FNR, message > "/dev/stderr"
    failed = 1
    exit 2
}

function add_bit(field, number) {
    if (!(field in low)) {
        fields[++field_count] = field
        low[field] = high[field] = number
    }
    if (number < low[field]) low[field] = number
    if (number > high[field]) high[field] = number
    named[field, number] = 1
    line_field[length_so_far] = field
    line_number[length_so_far++] = number
}

# A word such as SC, P10A or D57-112.
function add_named_bits(word,    range, count, number, field) {
    field = tolower(word)
    gsub(/[0-9-]/, "", field)
    gsub(/[A-Za-z]/, "", word)
    count = split(word, range, "-")
    if (count == 0) add_bit(field, 0)
    else for (number = range[1] + 0; number <= range[count] + 0; number++) add_bit(field, number)
}

function add_word(word) {
    if (word ~ /^DD=[01]+$/) {
        dd = substr(word, 4)
        dd_start = length_so_far
        length_so_far += length(dd)
    } else if (word ~ /^0(\*[0-9]+)?$/) {
        length_so_far += word == "0" ? 1 : substr(word, 3)
    } else if (word ~ /^[A-Z]+([0-9]+(-[0-9]+|[A-Z])?)?$/) {
        add_named_bits(word)
    } else {
        fail("cannot read \"" word "\"")
    }
}

function reversed(bits,    result, i) {
    for (i = length(bits); i > 0; i--) result = result substr(bits, i, 1)
    return result
}

function add_transfer(duty,    start, i) {
    if (dd == "" || length_so_far > 128) fail("a transfer needs a DD, and at most 128 bits")
    start = 128 - length_so_far
    if (!(dd in latch_start)) dds[++dd_count] = dd
    if (!(dd in latch_start) || start < latch_start[dd]) latch_start[dd] = start
    dd_match[dd] = sprintf("data_i[%d+:%d] == %d'b%s", start + dd_start, length(dd), length(dd),
                           reversed(dd))
    in_duty[duty, dd] = 1
    for (i in line_field) {
        bit_latch[duty, line_field[i], line_number[i]] = dd
        bit_place[duty, line_field[i], line_number[i]] = start + i
        if (line_field[i] ~ /^(s|sp|bu)$/) sets_mode[dd] = 1
    }
}

# The bits of a field in one duty, as a concatenation of runs: as they are, or as the next fall of CE
# will leave them.
function field_value(duty, field, upcoming,    number, last, latch, place, run, parts) {
    for (number = high[field]; number >= low[field]; number--) {
        if (!((field, number) in named)) continue
        if (!((duty, field, number) in bit_latch)) {
            parts = parts ", 1'b0"
            continue
        }
        latch = bit_latch[duty, field, number]
        last = place = bit_place[duty, field, number]
        while ((duty, field, number - 1) in bit_latch && bit_latch[duty, field, number - 1] == latch \
               && bit_place[duty, field, number - 1] == place - 1) {
            number--
            place--
        }
        run = sprintf("[%d:%d]", last, place)
        parts = parts ", " (upcoming ? "dd" latch "_write ? data_i" run " : " : "") "dd" latch "_q" run
    }
    return "{" substr(parts, 3) "}"
}

function field_range(field,    number, width) {
    for (number = low[field]; number <= high[field]; number++) width += (field, number) in named
    return width > 1 ? sprintf("[%d:0] ", width - 1) : ""
}

# Joins a pattern, with each DD of a duty (or of the mode's transfers) in place of its @.
function for_each_dd(duty, pattern, operator,    i, term, result) {
    for (i = 1; i <= dd_count; i++) {
        if (!(duty == "mode" ? dds[i] in sets_mode : (duty, dds[i]) in in_duty)) continue
        term = pattern
        gsub(/@/, dds[i], term)
        result = result (result == "" ? "" : operator) term
    }
    return result
}

function print_ports(    i) {
    print "// Generated from " FILENAME "."
    print "module " chip "_latches ("
    print "    input  logic rst_ni,"
    print "    input  logic ce_i,"
    print "    input  logic write_i,"
    print "    input  logic [127:0] data_i,"
    for (i = 1; i <= field_count; i++)
        if (fields[i] != "dt") print "    output logic " field_range(fields[i]) fields[i] "_o,"
    print "    output logic quarter_o,    // 1/4 duty is in force"
    print "    output logic complete_o,   // every DD of a duty in force has come since reset"
    print "    output logic mode_write_o  // the next fall of CE latches the sleep bits"
    print ");\n"
}

function print_register(name, enable, value) {
    print "  always_ff @(negedge ce_i or negedge rst_ni) begin"
    print "    if (!rst_ni) " name " <= '0;"
    print "    else if (" enable ") " name " <= " value ";"
    print "  end\n"
}

function print_latch(dd,    name, range) {
    name = "dd" dd
    range = "[127:" latch_start[dd] "]"
    print "  logic " range " " name "_q;"
    print "  logic " name "_write, " name "_came_q, unused_" name ";"
    print "  assign " name "_write = write_i && " dd_match[dd] ";"
    print "  assign unused_" name " = ^{data_i, " name "_q};"
    print_register("{" name "_came_q, " name "_q}", name "_write", "{1'b1, data_i" range "}")
}

function print_duty() {
    print "  logic quarter_d;"
    if ("dt" in low) {
        if (field_value("quarter", "dt") != field_value("other", "dt"))
            fail("DT must lie in the same place in both duties")
        print "  assign quarter_d = !" field_value("quarter", "dt", 1) ";"
        print "  assign quarter_o = !" field_value("quarter", "dt") ";\n"
    } else {
        print "  logic other_duty_q;"
        print "  assign quarter_d = " for_each_dd("quarter", "dd@_write", " || ")
        print "      || quarter_o && !(" for_each_dd("other", "dd@_write", " || ") ");"
        print "  assign quarter_o = !other_duty_q;"
        print_register("other_duty_q", "write_i", "!quarter_d")
    }
}

function by_duty(duty_signal, field, upcoming) {
    return duty_signal " ? " field_value("quarter", field, upcoming) \
           "\n      : " field_value("other", field, upcoming)
}

# What resets a block or chooses its clock has flip-flops of its own. Read through the duty, it
# could glitch when one transfer changes both the duty and the latch.
function print_outputs(    i, came) {
    came = "(dd@_came_q || dd@_write)"
    print_register("complete_o", "quarter_d ? " for_each_dd("quarter", came, " && ") \
                   "\n      : " for_each_dd("other", came, " && "), "1'b1")
    print "  assign mode_write_o = " for_each_dd("mode", "dd@_write", " || ") ";"
    for (i = 1; i <= field_count; i++) {
        if (fields[i] ~ /^(s|sp|bu|ksc|oc)$/)
            print_register(fields[i] "_o", "write_i", by_duty("quarter_d", fields[i], 1))
        else if (fields[i] != "dt")
            print "  assign " fields[i] "_o = " by_duty("quarter_o", fields[i]) ";"
    }
}

{ sub(/#.*/, "") }

NF {
    chip = $1
    dd = ""
    length_so_far = 0
    split("", line_field)
    for (word = 3; word <= NF; word++) add_word($word)
    add_transfer($2 == "1/4" ? "quarter" : "other")
}

END {
    if (failed) exit 2
    print_ports()
    for (n = 1; n <= dd_count; n++) print_latch(dds[n])
    print_duty()
    print_outputs()
    print "\nendmodule"
}
