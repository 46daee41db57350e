# The scenarios in traces/: the examples are correct traffic, and each mistake's output names it.
. "$(dirname "$0")/lib.sh"

MISTAKES=$ROOT/traces/mistakes

test_the_examples_hold_and_break_no_rule() {
    local file
    for file in "$ROOT"/traces/*.ccb "$MISTAKES"/harmless-*.ccb; do
        run 0 ccbsim run "$file" --strict
        stdout_matches '0 errors, 0 warnings, [0-9]+ of [0-9]+ expectations? met'
    done
}

test_both_write_modes_light_the_same_dots() {
    ccbsim run "$ROOT/traces/lc75812-example.ccb" --json | jq '.chips[0]' >normal.json
    ccbsim run "$ROOT/traces/lc75812-example-super.ccb" --json | jq '.chips[0]' >super.json
    equal " SANYO LSI LC" "$(jq -r .text normal.json)"
    same_files normal.json super.json
}

# The times from the end of each key read to the next request, in microseconds. Takes a VCD in
# nanoseconds, and the names of CE and DO in it.
request_delays() {
    awk -v ce_name="$2" -v do_name="$3" '
        $1 == "$var" && $5 == ce_name { ce = $4 }
        $1 == "$var" && $5 == do_name { out = $4 }
        /^#/ { now = substr($1, 2) / 1000 }
        $0 == "1" ce { selected = 1; is_read = 0 }
        $0 == "0" ce { selected = 0; fell = now; if (is_read) read_ended = now }
        $0 == "0" out && selected { is_read = 1 }
        $0 == "0" out && !selected && read_ended && now - fell > 20 {
            printf "%d\n", now - read_ended
            read_ended = 0
        }' "$1"
}

test_the_stereo_asks_within_half_a_percent_of_the_real_chip() {
    needs_shared
    local real model
    run 0 ccbsim run "$ROOT/traces/lc75853-stereo.ccb" -o t.vcd --signals CE,DO
    request_delays "$SHARED/captures/lc75853-startup.vcd" LCD-CE LCD-DO >real
    request_delays t.vcd CE DO >model
    equal "3 3" "$(wc -l <real) $(wc -l <model)"
    while read -r real model; do
        [ $(((model - real) ** 2)) -le $(((real / 200) ** 2)) ] || fail "$model us, not $real us"
    done < <(paste real model)
}

# NAME | what the output has to say. A name may have several lines.
CLUES="
01-sc-left-at-1 | SC=1
02-msb-first | C2H is 43H with its bits reversed
02-msb-first | the last 4 had DD=000, 000, 000, 000
03-read-sent-to-42 | goes to 43H, not 42H
04-address-with-ce-high | address 42H was sent with CE high
04-di-do-swapped | are DI and DO swapped?
05-reset-floating | RES is floating
06-control-bits-late | the last 4 had DD=10, 01, 10, 11
06-control-bits-late | a bit too many
06-one-bit-too-many | 57 bits, needs 56
07-random-control-bits | is fixed at 0
07-random-control-bits | sleep mode
08-one-ce-pulse | each transfer needs a CE pulse of its own
09-last-dd-missing | reset not cleared: DD=011 never arrived
10-read-off-by-one | every key is off by one: CL rests low
"

test_each_mistake_fails_and_is_named() {
    local file clues clue
    for file in "$MISTAKES"/[0-9]*.ccb; do
        clues=$(sed -n "s/^$(basename "$file" .ccb) | //p" <<<"$CLUES")
        [ -n "$clues" ] || fail "no clue is listed for $file"
        run 1 ccbsim run "$file"
        cat "$STDOUT" "$STDERR" >output
        while read -r clue; do
            file_has output "$clue"
        done <<<"$clues"
    done
}

run_tests "$@"
