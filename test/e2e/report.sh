# The report and the options that run, replay and ccbsim-avr share.
. "$(dirname "$0")/lib.sh"

KEYS=$ROOT/traces/lc75886-keys.ccb

# scenario STATEMENT...: writes s.ccb.
scenario() {
    printf '%s\n' "$@" >s.ccb
}

# json_is EXPECTED FILTER
json_is() {
    equal "$1" "$(jq -c "$2" "$STDOUT")"
}

# At 4 MHz CL is high for 125 ns, and the datasheet asks for 160 ns.
too_fast() {
    scenario 'chip lc75886' 'power on' 'bitrate 4MHz' 'light S1/COM1'
}

test_the_report_shows_the_glass_the_keys_and_what_is_assumed() {
    run 0 ccbsim run "$KEYS"
    stdout_matches '^lc75886 at .*: the glass is dark: .*sleep'
    stdout_matches '^  lc75886 at [0-9.]+ ms: KD12, SA=0 \(2 times, until '
    stdout_matches ': KD30, SA=1$'
    stdout_has 'the wire layout is partly assumed'
    stdout_matches '^Simulated .*: 0 errors, 0 warnings, ([0-9]+) of \1 expectations met.$'
    stderr_is_empty
}

test_json_has_the_glass_and_the_keys() {
    scenario 'chip lc75886' 'power on' 'light S11/COM2' 'press KD12 KD30' 'wait for DO' 'read'
    run 0 ccbsim run s.ccb --json
    json_is '["lc75886",[[11,2]],null,null]' '.chips[] | [.name, .lit, .dark, .text]'
    json_is '[[12,30],0,true]' '.reads[] | [.keys, .sa, .time_ns > 615e9 / 38000]'
    json_is '[[],[],0]' '[.diagnostics, .failures, .status]'
}

test_json_has_the_text_and_the_reason_for_a_dark_glass() {
    run 0 ccbsim run "$ROOT/traces/lc75812-example.ccb" --json
    json_is '[" SANYO LSI LC",true]' '.chips[0] | [.text, (.assumed | test("stand-in"))]'
    scenario 'chip lc75886' 'power on' 'set SC=1'
    run 0 ccbsim run s.ccb --json
    json_is '[[],true]' '.chips[0] | [.lit, (.dark | test("SC=1"))]'
}

test_only_what_is_assumed_is_called_assumed() {
    scenario 'chip '{lc75886,lc75857,lc75890,lc75854,lc75853}
    run 0 ccbsim run s.ccb --json
    json_is '["lc75886","lc75857","lc75890"]' '[.chips[] | select(.assumed) | .part]'
    run 0 ccbsim run "$ROOT/traces/lc75854-keys.ccb"
    stdout_lacks assumed
    run 0 ccbsim run "$KEYS" --layout "$ROOT/models/data/lc75886.layout"
    stdout_lacks assumed
}

# An update is four transfers, and each has one first clock.
test_repeats_of_a_diagnostic_are_counted() {
    too_fast
    run 0 ccbsim run s.ccb
    stdout_matches '^  lc75886 at [0-9.]+ ms: .*125 ns, needs 160 ns.* \[error: tcs, 4 times\]$'
    run 0 ccbsim run s.ccb --json
    json_is '["lc75886","error",4,125,160,"s"]' '.diagnostics[] | select(.rule == "tcs") |
        [.chip, .severity, .count, (.measured * 1e9 | round), (.limit * 1e9 | round), .unit]'
}

# Faults in an address are found only when CE rises, and so not in the order in which they came.
test_diagnostics_are_in_order_of_time() {
    too_fast
    run 0 ccbsim run s.ccb --json
    json_is '[true,true]' '[.diagnostics[].time_ns] | [(unique | length > 2), . == sort]'
    local rules
    rules=$(jq -r '.diagnostics[].rule' "$STDOUT")
    run 0 ccbsim run s.ccb
    equal "$rules" "$(sed -n 's/.*\[error: \([a-z-]*\).*/\1/p' "$STDOUT")"
}

test_strict_fails_on_a_rule_unless_it_is_ignored() {
    too_fast
    run 1 ccbsim run s.ccb --strict
    stdout_has FAILED
    run 1 ccbsim run s.ccb --strict --ignore tphi-high --json
    json_is false 'any(.diagnostics[]; .rule == "tphi-high")'
    run 0 ccbsim run s.ccb --strict --ignore tds,tdh,tcp,tcs,tch --ignore tphi-high,tphi-low
    run 2 ccbsim run s.ccb --ignore tphi-hihg
    stderr_has "did you mean 'tphi-high'?"
}

test_failures_of_one_line_are_counted() {
    scenario 'chip lc75886' 'power on' 'repeat 3' 'expect lit S1/COM1' 'end' 'expect dark'
    run 1 ccbsim run s.ccb --json
    json_is '["s.ccb",4,3]' '.failures[] | [.file, .line, .count]'
    json_is '[1,3,1]' '[.expectations.passed, .expectations.failed, .status]'
    file_matches "$STDERR" '^s.ccb:4: .*failed 3 times'
}

test_a_hostile_file_name_stays_text() {
    local name=$'"\e[2J\xff.ccb'
    printf 'chip lc75886\nexpect lit S1/COM1\n' >"$name"
    run 1 ccbsim run "$name" --json
    json_is true '.failures[0].file | startswith("\"") and endswith(".ccb")'
    file_lacks "$STDOUT" $'\e'
    file_lacks "$STDERR" $'\e'
}

test_json_lists_every_read_and_the_terminal_a_few() {
    scenario 'chip lc75886' 'power on' 'light S1/COM1' 'repeat 1500' \
        'press KD1' 'wait for DO' 'release all' 'read' \
        'press KD2' 'wait for DO' 'release all' 'read' 'end'
    run 0 ccbsim run s.ccb --json
    json_is true '[.reads[].keys[]] == [range(3000) % 2 + 1]'
    json_is true '[.reads[].time_ns] | . == unique'
    run 0 ccbsim run s.ccb
    stdout_has 'and 2988 more'
}

test_a_quiet_wait_takes_no_time() {
    scenario 'chip lc75886' 'power on' 'light S1/COM1' 'wait 2000h'
    run 0 capped 64 2 ccbsim run s.ccb --json
    json_is 2000 '.time_ns / 3600e9 | floor'
}

test_a_file_goes_to_the_chip_that_it_names() {
    scenario 'chip lc75886 as main' 'chip lc75890 as side' 'power on'
    cp "$ROOT/models/data/lc75890.layout" side.layout
    run 0 ccbsim run s.ccb --layout SIDE=side.layout --json
    json_is '[true,false]' '[.chips[] | has("assumed")]'
    run 2 ccbsim run s.ccb --layout side.layout
    stderr_has 'say which chip the file is for'
    run 2 ccbsim run s.ccb --layout sdie=side.layout
    stderr_has "did you mean 'side'?"
    run 2 ccbsim run s.ccb --layout side=side.layout --layout side=side.layout
    stderr_has 'side already has one'
    run 2 ccbsim run s.ccb --font some.bdf
    stderr_has 'no chip on this board has a font'
}

test_a_picture_shows_one_chip_or_all() {
    run 0 ccbsim run "$ROOT/traces/lc75886-two-chips.ccb" --picture right=r.svg --picture ./a=b.svg
    run 0 ccbsim run "$ROOT/traces/lc75886-two-chips.ccb" --picture left=l.svg
    equal '1 1 2' "$(grep -hc '>S1<' l.svg r.svg a=b.svg | xargs)"
    run 1 cmp l.svg r.svg
    file_has a=b.svg '>right'
    file_has a=b.svg '>left'
    run 2 ccbsim run "$KEYS" --picture p.jpg
    stderr_has '.png or .svg'
}

run_tests "$@"
