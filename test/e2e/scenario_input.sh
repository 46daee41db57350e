# Scenarios as people save and type them, unusable ones, and the limits.
. "$(dirname "$0")/lib.sh"

clean_scenario() {
    printf '%s\n' "# Grüße" "chip lc75812" "clock 300.5kHz" "power on" "send 42 80" "wait 200us" \
        'print "Café d'"'"'or"' "press KD1-2" "wait 50ms" read "expect keys KD1 KD2"
}

# same_as_clean FILE
same_as_clean() {
    clean_scenario >clean.ccb
    ccbsim run clean.ccb --strict --json >clean.json
    equal "Café d'or    " "$(jq -r '.chips[0].text' clean.json)"
    run 0 ccbsim run "$1" --strict --json
    same_files clean.json "$STDOUT"
}

test_as_editors_save_it() {
    { printf '\357\273\277' && clean_scenario; } >bom.ccb
    clean_scenario | sed 's/$/\r/' >crlf.ccb
    clean_scenario | tr '\n' '\r' >cr.ccb
    iconv -f UTF-8 -t UTF-16 crlf.ccb >utf16.ccb
    clean_scenario | iconv -f UTF-8 -t UTF-16BE >utf16be.ccb
    clean_scenario | iconv -f UTF-8 -t LATIN1 >latin1.ccb
    clean_scenario | head -c -1 >unended.ccb
    local file
    for file in bom crlf cr utf16 utf16be latin1 unended; do
        same_as_clean $file.ccb
    done
}

test_as_people_type_it() {
    printf '%s\n' "" $'\tCHIP\tLC75812PT' "Clock 300,5 kHz#comment" "  Power On  " "SEND 0x42, 80H" \
        "wait 200 µs" "print “Café d’or”" "press kd1–KD2" $'wait 50\302\240ms' Read \
        "expect keys 1,2" >typed.ccb
    same_as_clean typed.ccb
}

# refused MESSAGE LINE...: the last line is the unusable one.
refused() {
    local message=$1
    shift
    printf '%s\n' "$@" >s.ccb
    run 2 capped 256 2 ccbsim run s.ccb
    stderr_has "s.ccb:$#: "
    stderr_has "$message"
    same_files /dev/null "$STDOUT"
}

# refusals PART: reads `statement | message` lines.
refusals() {
    local statement message
    while IFS='|' read -r statement message; do
        refused "${message# }" "chip $1" "power on" "$statement"
    done
}

test_words_that_are_wrong() {
    refusals lc75886 <<'END'
pres KD1 | unknown statement 'pres'; did you mean 'press'?
chip lc75868 | lc75886
chip | missing a part
chip lc75890 as LC75886 | already called
use lc7588 | did you mean 'lc75886'?
power of | did you mean 'off'?
power on now | unexpected 'now'
power on // start | a comment starts with #
wiring threeline | did you mean 'three-line'?
clock externl 38kHz | did you mean 'external'?
clock 38kV | '38kV' is not a frequency
vdd five | 'five' is not a voltage
vdd 5V over | missing a time
rule tdz off | did you mean 'tds'?
idle | missing low or high
wait 10 | '10' is not a time
wait -1ms | cannot be negative
wait for COM1 | missing low, high
wait for COM1 5 | not '5'
send | missing an address
send 42 100 | more than one byte
send 42 0g | '0g' is not a hex byte
send 42 bits 012 | expected bits
send 42 bits | missing bits
send 42 00*0 | a count of 1 or more
clockout | missing bytes or bits
read as high | expected idle
press | missing a key
press KD1x | expected a key
pin RES 2 | expected 0, 1, z, x, low or high
set | missing the name of a bit
set SC | missing 0 or 1 for SC
set FC=6 | 3 binary digits, for FC0 to FC2
set FC=1 | 3 binary digits
duty 1/5 | expected static, 1/3
light | missing a segment
light S1/C1 | expected a segment
expect | missing what to expect
expect lti D1 | did you mean 'lit'?
expect CE | missing low, high
expect happiness | the expectations are: lit unlit
delay 5ms | the statements are: send read
; a note | a comment starts with #
expect no errors | expected diagnostics
expect elapsed 2ms to 1ms | the shorter time has to come first
expect elapsed 2ms within 200% | a percentage from 0 to 100
repeat 1.5 | not a whole number
repeat 2 | this 'repeat' has no 'end'
end | this 'end' has no 'repeat'
layout absent.layout | absent.layout
END
}

test_what_a_segment_driver_lacks() {
    refusals lc75886 <<'END'
set SCC=1 | has no bit SCC; did you mean
set FC1-3=0 | has no bit FC1-3
set DT=1 | the statement 'duty' chooses the duty
duty 1/2 | for 1/2 bias
press KD31 | the lc75886 has KD1 to KD30
release KD0 | there is no key KD0
press KD5-2 | there is no key KD5-2
light S58/COM1 | has S1 to S57 and COM1 to COM4
light S1/COM5 | there is no S1/COM5
light S54/COM1 | S54
light D225 | has D1 to D224
expect lit D0 | there is no D0
duty static | lc75886
vlcd 5V | has no pin VLCD
pin INH 0 | has no pin INH; did you mean 'RES'?
pin COM1 0 | COM1 is not an input
pin VDD 1 | supplies are set by vdd
expect pin CMO1 low | did you mean 'COM1'?
print "A" | has no characters
expect text "A" | only through a 'panel'
shift left | is not a dot-matrix controller
font a.bdf | is not a dot-matrix controller
END
    refusals lc75890 <<'END'
press KD1 | has no key scan
read | has no key scan
wait for DO | has no pin DO
END
}

test_what_the_lc75812_lacks() {
    refusals lc75812 <<'END'
print "Ж" | (U+0416); give its code in hex
print Hello | text in quotes
print "Hello | no closing "
print "12345678901234567890123456789012345678901234567890123" | 52 characters
print at 52 "A" | DCRAM has the addresses 0 to 51
address 0D | an address, such as 13 or 0DH
address 0 13 | ADRAM has the addresses 0 to 12
glyph 10 00000 | 00 to 0F
glyph 0 00000 | missing five dots
accessory 1111 | expected five dots
accessory 00000 00000 00000 00000 00000 00000 00000 00000 00000 00000 00000 00000 00000 00000 | only 13 digits
shift left 53 | above the limit of 52
light S1/COM1 | takes characters, not segments
expect lit D1 | has no D numbers
expect text Hello | text in quotes
END
}

test_what_depends_on_earlier_lines() {
    refused "names no chip" "power on"
    refused "no D200 in the duty" "chip lc75886" "duty 1/3" "light D200"
    refused "T has no length" "chip lc75886" "clock stopped" "wait 615T"
    refused "put 'power on' first" "chip lc75812" 'print "A"'
    refused "inside 'repeat'" "repeat 2" "chip lc75886"
    printf '%s\n' "chip lc75886" "repeat 2" "light S1/COM4" "duty 1/3" end >s.ccb
    run 2 ccbsim run s.ccb
    stderr_has "s.ccb:3: "
}

test_limits_are_refused_quickly() {
    local chip="chip lc75886" lines
    refused "100 days" "$chip" "wait 2401h"
    refused "100 days" "$chip" "wait 2400h" "wait 1ns"
    refused "100 days" "$chip" "wait 9000000000000000000T"
    refused "100 days" "$chip" "repeat 100" "wait 24h" end "wait 1s"
    refused "limit of 1000000000" "$chip" "repeat 1000000001"
    refused "1000000000 statements" "$chip" "repeat 100000" "repeat 100000" "wait 1ns"
    refused "1000000 bits" "$chip" "send 42 00*9000000000000000000"
    refused "60 s" "$chip" "wait for COM1 1 within 1h"
    refused "Hz" "$chip" "clock 5MHz"
    refused "Hz" "$chip" "bitrate 0"
    mapfile -t lines < <(yes "repeat 1" | head -n 33)
    refused "limit of 32" "$chip" "${lines[@]}"
    mapfile -t lines < <(yes "$chip" | head -n 9)
    refused "8" "${lines[@]}"
    { echo "$chip" && yes "send 42 00*125000" | head -n 600; } >s.ccb
    run 2 capped 256 5 ccbsim run s.ccb
    stderr_has "64 MiB"
}

test_the_time_of_nested_repeats_is_known_before_the_run() {
    printf '%s\n' "chip lc75886" "power on" "repeat 10000" "repeat 10000" "wait 1s" end end >s.ccb
    run 2 capped 64 1 ccbsim run s.ccb
    stderr_has "s.ccb:3: the scenario passes the limit of 100 days"
}

test_an_unusable_scenario_leaves_the_trace_alone() {
    echo precious >t.vcd
    printf '%s\n' "chip lc75886" "power on" "light D1" show "wait 1s" "duty 1/8" >s.ccb
    run 2 ccbsim run s.ccb -o t.vcd
    same_files /dev/null "$STDOUT"
    equal precious "$(cat t.vcd)"
    equal "s.ccb t.vcd" "$(echo *)"
}

test_the_scenario_is_not_written_over() {
    echo "chip lc75886" >s.ccb
    run 2 ccbsim run s.ccb -o s.ccb
    equal "chip lc75886" "$(cat s.ccb)"
}

test_control_characters_stay_text() {
    refused 'unknown statement '\''\x1b[2J'\' "chip lc75886" $'\033[2J'
}

run_tests "$@"
