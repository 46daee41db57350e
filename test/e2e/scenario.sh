# What each statement of a scenario does. Expected values are the datasheets'.
. "$(dirname "$0")/lib.sh"

# scenario STATUS LINE...: runs the lines, where a broken rule is a failure.
scenario() {
    local status=$1
    shift
    printf '%s\n' "$@" >s.ccb
    run "$status" ccbsim run s.ccb --strict
}

# report FILTER LINE...: what jq finds in the JSON report.
report() {
    local filter=$1
    shift
    printf '%s\n' "$@" | ccbsim run - --json | jq -c "$filter"
}

# lasts TIME LINE...: the lines take that long on a powered LC75886.
lasts() {
    local time=$1
    shift
    scenario 0 "chip lc75886" "power on" update mark "$@" "expect elapsed $time"
}

REFRESH=("send 42 01 00*8" "send 42 00*8 80" "send 42 00*8 40" "send 42 00*8 c0")

test_wire_level_statements_in_any_order() {
    local body=("send 42 00 00 00 00 00 02 00 00 00" "${REFRESH[@]:1}" "pin RES 1" "press KD12"
        "wait 700T" read "release KD12" "release all" "wait 10ms")
    local result='[.chips[0].lit, .reads[0].keys, .diagnostics]'
    equal '[[[11,2]],[12],[]]' "$(report "$result" "chip lc75886" "clock 38kHz" "pin RES 0" \
        "idle high" "bitrate 500kHz" "power on" "${body[@]}")"
    equal '[[[11,2]],[12],[]]' "$(report "$result" "bitrate 1MHz" "clock 76kHz" "chip LC75886PW" \
        "vdd 5V over 2ms" "${body[@]}")"
}

test_bytes_go_lsb_first_and_bits_in_wire_order() {
    local first
    for first in "42 02 00*8" "42 bits 01 0*70" "42 02 00*7 bits 0000_0000" "msb-first 42 40 00*8"; do
        equal '[[1,2]]' "$(report '.chips[0].lit' "chip lc75886" "power on" "send $first" \
            "${REFRESH[@]:1}")"
    done
}

test_a_transfer_by_hand_is_a_legal_one() {
    local level
    for level in low high; do
        scenario 0 "chip lc75886" "idle $level" "power on" "${REFRESH[@]:1}" "clockout 42" \
            "pin CE 1" "clockout 04 00*7 bits 0*8" "pin CE 0" "expect lit only S1/COM3"
    done
}

test_times() {
    lasts 3661.001001001s "wait 1h" "wait 1min" "wait 1s" "wait 1ms" "wait 1us" "wait 1ns"
    lasts 10ms "clock 61.5kHz" "wait 615T"
    lasts 10ms "clock oscillator 20kHz" "clock external 40kHz" "wait 200T"
    lasts 2ms "vdd 5.5V over 2ms"
    lasts 30ms "press KD1 for 30ms"
    lasts 60ms "repeat 3" "repeat 2 times" "wait 10ms" "end repeat" "repeat 0" "wait 1s" end end
    lasts "80ms to 84ms" "bitrate 1kHz" "send 42 00*9"
}

test_a_day_takes_no_time() {
    printf '%s\n' "chip lc75886" "power on" "light D1" "wait 24h" "expect lit D1" >s.ccb
    run 0 capped 64 1 ccbsim run s.ccb
}

test_the_external_clock() {
    scenario 0 "chip lc75886" "clock external 20kHz" "power on" "set OC=1" mark "wait 200T" \
        "expect elapsed 10ms"
    printf '%s\n' "chip lc75886" "power on" "set OC=1" "clock external stopped" "wait 1s" \
        "expect diagnostic clock-stopped" >s.ccb
    run 0 ccbsim run s.ccb
}

test_osc_and_ki_by_hand() {
    local cycle=("pin OSC 1" "wait 13us" "pin OSC 0" "wait 13us")
    scenario 0 "chip lc75886" "pin OSC 0" "power on" "set OC=1" "pin KI2 1" \
        "repeat 614" "${cycle[@]}" end "expect pin DO high" \
        "repeat 4" "${cycle[@]}" end "expect pin DO low" \
        read "expect keys KD2 KD7 KD12 KD17 KD22 KD27"
}

test_supplies() {
    scenario 0 "chip lc75812" "vdd 3V3 over 1ms" "vlcd 9V over 1ms" "vlcd4 1500 mV over 1ms" \
        'print "A"' "expect pin VDD 3.3V" "expect pin VLCD 9V" "set SC=1" "expect pin COM1 1.5V" \
        "vlcd4 0V over 1ms" "power off" "expect pin VDD 0V" "power on" "set SC=0" 'print "B"' \
        'expect text "B"'
}

test_fields_start_with_their_lowest_numbered_bit() {
    local frame=("wait for COM1 0" "wait for COM1 1" mark "wait for COM1 0" "wait for COM1 1")
    scenario 0 "chip lc75886" "power on" \
        "set FC=110" "${frame[@]}" "expect elapsed 768T" \
        "set fc0 = 0, FC1=0 FC2=1" "${frame[@]}" "expect elapsed 288T" \
        "set FC0-2=010" "${frame[@]}" "expect elapsed 192T"
    scenario 0 "chip lc75812" "power on" 'print "ABCDEFGHIJKLM"' "set DG8-DG13=0" \
        'expect text "ABCDEFG"'
}

test_segments_by_every_name() {
    equal '[[1,1],[1,2],[2,2],[2,3],[3,2],[3,3],[5,1],[5,3],[5,4],[11,2]]' \
        "$(report '.chips[0].lit' "chip lc75886" "power on" "light D1-2 S2-S3/COM2-3 S5 d42 D43" \
            "clear S5/COM2 S11/COM3")"
    equal 164 "$(report '.chips[0].lit | length' "chip lc75854" "power on" "set K=10" "light all")"
    equal 0 "$(report '.chips[0].lit | length' "chip lc75854" "power on" "light all" update clear)"
    scenario 0 "chip lc75857" "power on" "set DT=1" "light D31 S39" "expect lit only S11/COM1 D115-117"
    scenario 0 "chip lc75886" "power on" "light all" "expect lit all"
}

# D5 is S2 on COM1 in 1/4 duty, and on COM2 in 1/3 duty.
test_a_d_number_follows_the_duty_of_each_pass() {
    scenario 0 "chip lc75886" "power on" "repeat 2" "clear all" "light D5" "expect lit only D5" \
        "duty 1/3" end "expect lit only S2/COM2"
}

test_neighbouring_changes_are_one_refresh() {
    # A transfer is 80 clocks and a little, at 2 us each.
    lasts "640us to 700us" "clear all" "light D1" "set SC=0" "light D2"
    lasts "1280us to 1400us" "light D1" update "light D2"
    lasts "1280us to 1400us" "repeat 2" "light D1" end
}

test_changes_wait_for_power() {
    scenario 0 "chip lc75886" "duty 1/3" "light D4" "clock 38kHz" "power on" "expect lit only S2/COM1"
}

test_text_with_codes_quotes_and_a_hash() {
    scenario 0 "chip lc75812" "power on" "print 'It' 27 's' 20 \"\\\"#1\\\"\" # a comment" \
        "expect text \"It's \\\"#1\\\"\""
}

test_shifts_and_addresses() {
    scenario 0 "chip lc75812" "power on" 'print "0123456789ABCDEF"' 'print at 2 "ab"' \
        'expect text "01ab456789ABC"' "shift left 3" 'expect text "b456789ABCDEF"' \
        "shift right" 'expect text "ab456789ABCDE"' "address 0DH" 'expect text "DEF"' \
        'print ""' "accessory 10000" "accessory at 2 ....X" "expect lit only S1/COM1 S15/COM1" \
        "shift right accessory" "expect lit only S6/COM1 S20/COM1" \
        "address 0 2" "expect lit only S5/COM1 S56/COM1"
}

test_an_eighth_row_shows_in_duty_9() {
    scenario 0 "chip lc75812" "duty 1/9" "power on" "glyph 0F X.... ..... ..... ..... ..... ..... ..... ....X" \
        "print 20 0F" "expect lit only S6/COM2 S10/COM9"
}

test_the_keys_of_the_lc75812_need_no_text() {
    scenario 0 "chip lc75812" "power on" update "press KD35" "wait for DO" read "expect keys KD35"
}

test_waking_comes_before_printing() {
    scenario 0 "chip lc75812" "power on" 'print "old"' "set SP=1" "wait 1ms" "set SP=0" \
        'print "new"' 'expect text "new"'
}

test_chips_on_a_shared_ce_both_listen() {
    local lines=("chip lc75886" "chip lc75886 as b" "power on" "light D1")
    equal '[["lc75886",1],["b",1]]' "$(report '[.chips[] | [.name, (.lit | length)]]' "${lines[@]}")"
    equal '[0,1]' "$(report '[.chips[].lit | length]' "wiring separate-ce" "${lines[@]}")"
}

test_use_inside_a_repeat_holds_for_the_lines_below_it() {
    scenario 0 "chip lc75886 as a" "chip lc75886 as b" "wiring separate-ce" "power on" "use a" \
        "repeat 2" "light D1" "use b" "light D2" end "expect lit only D2" "use A" "expect lit only D1"
}

test_a_rule_can_be_switched_off_for_a_while() {
    scenario 0 "chip lc75886" "power on" update "rule read-without-request off" read
    scenario 1 "chip lc75886" "power on" update "rule read-without-request off" \
        "rule read-without-request on" read
}

test_show_draws_the_glass_of_that_moment() {
    scenario 0 "chip lc75812" "power on" 'print "early"' show 'print "late"'
    stdout_has early
    equal '"late"' "$(report '.chips[0].text | sub(" +$"; "")' "chip lc75812" "power on" \
        'print "early"' show 'print "late"')"
}

test_a_layout_beside_the_scenario_moves_named_bits() {
    mkdir board
    sed 's/D1-44 0\*2 S0 S1 K0 K1 P0 P1 SC DR/D1-44 0*2 SC S1 K0 K1 P0 P1 S0 DR/' \
        "$ROOT/models/data/lc75854.layout" >"board/my own.layout"
    printf '%s\n' "chip lc75854" "power on" "light D1" "expect lit D1" \
        "send 42 bits 1 0*45 1 0*9" "expect dark" "wait for COM1 high" 'layout "my own.layout"' \
        >board/s.ccb
    run 0 ccbsim run board/s.ccb --strict
}

test_a_font_replaces_the_stand_in() {
    printf '%s\n' "STARTFONT 2.1" "FONTBOUNDINGBOX 5 8 0 -1" "CHARS 2" \
        "STARTCHAR space" "ENCODING 32" "BBX 5 8 0 -1" BITMAP 00 00 00 00 00 00 00 00 ENDCHAR \
        "STARTCHAR A" "ENCODING 65" "BBX 5 8 0 -1" BITMAP 80 00 00 00 00 00 00 00 ENDCHAR \
        ENDFONT >dot.bdf
    scenario 0 "chip lc75812" "font dot.bdf" "power on" 'print "A"' "expect lit only S1/COM2"
}

# fails_with MESSAGE LINE...: the last line fails on an LC75886 that shows D1 and D2.
fails_with() {
    local message=$1
    shift
    scenario 1 "chip lc75886" "power on" "light D1-2" "$@"
    stderr_has "s.ccb:$(($# + 3)): $message"
}

test_a_failed_expectation_gives_its_line_and_what_was_seen() {
    local key=("press KD12" "wait for DO" read)
    fails_with "expected lit D2-3, seen S1/COM3 unlit" "expect lit D2-3   # a comment"
    fails_with "expected lit only D2-3, seen S1/COM3 unlit, and S1/COM1 lit" "expect lit only D2-3"
    fails_with "expected lit S2-4, seen S2/COM1 S2/COM2" "expect lit S2-4"
    stderr_has "S3/COM4 and 4 more unlit"
    fails_with "expected lit S55/COM1, seen S55/COM1 unlit; the pin of S55 is set to another function" \
        "light S55/COM1" "expect lit S55/COM1"
    fails_with "expected unlit S1, seen S1/COM1 S1/COM2 lit" "expect unlit S1"
    fails_with "expected dark, seen S1/COM1 S1/COM2 lit" "expect dark"
    fails_with "expected lit D1, seen a dark glass: " "set SC=1" "expect lit D1"
    fails_with "expected lit D200, seen a duty that has no D200" "duty 1/3" "expect lit D200"
    fails_with "expected keys none, seen no key read so far" "expect keys none"
    fails_with "expected SA 0, seen no key read so far" "expect SA 0"
    fails_with "expected keys KD1, seen KD12" "${key[@]}" "expect keys KD1"
    file_lacks "$STDERR" "off by one"
    fails_with "expected keys KD11, seen KD12; every key is off by one: CL rests high" "idle high" \
        "${key[@]}" "expect keys KD11"
    fails_with "expected SA=1, seen SA 0" "${key[@]}" "expect SA=1"
    fails_with "expected pin KS3 low, seen high (5 V)" "expect pin KS3 low"
    fails_with "expected DO=0, seen high (5 V)" "expect DO=0"
    fails_with "expected pin VDD 4.8V within 0.1V, seen 5 V" "expect pin VDD 4.8V within 0.1V"
    fails_with "expected DO low, seen high (5 V) after 1" "wait for DO"
    stderr_has "no key is down"
    fails_with "expected COM1 1/2 within 20ms, seen " "wait for COM1 1/2 within 20ms"
    fails_with "expected elapsed 39T, seen 1" mark "wait 1ms" "expect elapsed 39T"
    stderr_has "(38.00T)"
    fails_with "expected diagnostic tds, seen none" "expect diagnostic tds"
    fails_with "expected no diagnostics, seen read-without-request" read "expect no diagnostics"
}

test_failed_text() {
    scenario 1 "chip lc75812" "power on" 'expect text "A"' 'print " A"' 'expect text "A"'
    stderr_has 's.ccb:3: expected text "A", seen a dark glass: '
    stderr_has 's.ccb:5: expected text "A", seen " A           "'
}

test_tolerances_include_their_ends() {
    local good
    for good in "9ms within 1ms" "11ms within 1ms" "8ms within 25%" "12.5ms within 20 %" \
        "10ms to 1s" "0 to 380T"; do
        lasts "$good" "wait 10ms"
    done
    fails_with "expected elapsed" mark "wait 10ms" "expect elapsed 8ms within 24,9%"
    fails_with "expected elapsed" mark "wait 10ms" "expect elapsed 10.001ms to 1s"
    scenario 0 "chip lc75886" "power on" "expect pin VDD 4.9V within 100mV"
}

test_an_expected_diagnostic_is_used_up() {
    printf '%s\n' "chip lc75886" "power on" update read "expect diagnostic read-without-request" \
        "expect no diagnostics" "expect diagnostic read-without-request" >s.ccb
    run 1 ccbsim run s.ccb
    stderr_has "s.ccb:7: "
    file_lacks "$STDERR" "s.ccb:5: "
    file_lacks "$STDERR" "s.ccb:6: "
}

run_tests "$@"
