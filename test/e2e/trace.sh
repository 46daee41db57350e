# Traces as files: GTKWave's own tools are the judges.
. "$(dirname "$0")/lib.sh"

KEYS=$ROOT/traces/lc75886-keys.ccb

# Prints "signal type width time value" for each last value of an instant, sorted, so that two
# dumps can be compared whatever their identifiers and their spelling of numbers.
changes() {
    awk '
        $1 == "$scope" { scope[++depth] = scope[depth - 1] $3 "." }
        $1 == "$upscope" { depth-- }
        $1 == "$var" { name[$4] = scope[depth] $5 " " $2 " " ($2 == "string" ? "" : $3) }
        $1 == "$enddefinitions" { body = 1 }
        !body || /^\$/ { next }
        /^#/ { time = substr($1, 2); next }
        /^r/ { value[name[$2] " " time] = substr($1, 2) + 0; next }
        /^[bs]/ { sub(/^b0*/, "b", $1); gsub(/\\"/, "\"", $1); value[name[$2] " " time] = $1; next }
        { value[name[substr($1, 2)] " " time] = substr($1, 1, 1) }
        END { for (key in value) print key, value[key] }
    ' "$1" | LC_ALL=C sort
}

long_scenario() {
    printf 'chip lc75886\npower on\nlight S1/COM1\nwait %s\n' "$1" >long.ccb
}

only_files() {
    equal "$*" "$(ls -A | xargs)"
}

test_each_chip_passes_through_vcd2fst_and_its_fst_holds_the_same() {
    for name in lc75886-keys lc75857-keys lc75890-static lc75812-duty9 lc75854-keys \
        lc75853-stereo lc75886-two-chips; do
        run 0 ccbsim run "$ROOT/traces/$name.ccb" -o t.vcd --to 80ms
        run 0 ccbsim run "$ROOT/traces/$name.ccb" -o t.fst --to 80ms
        run 0 vcd2fst t.vcd converted.fst
        stderr_is_empty
        changes t.vcd >written
        file_matches written '\.COM1 real 64 [1-9][0-9]* [1-9]'
        file_matches written '\.state\.transfer string +[1-9][0-9]* s[A-Za-z]'
        for fst in converted.fst t.fst; do
            fst2vcd $fst | changes /dev/stdin >read_back
            same_files written read_back
        done
    done
}

test_an_fst_of_many_blocks_holds_the_same() {
    long_scenario 250s
    ccbsim run long.ccb -o t.vcd --signals 'COM*,CE'
    ccbsim run long.ccb -o t.fst --signals 'COM*,CE'
    fst2vcd t.fst >back.vcd
    equal "$(grep -c '^[#r]' t.vcd)" "$(grep -c '^[#r]' back.vcd)"
    equal "$(grep '^#' t.vcd | cksum)" "$(grep '^#' back.vcd | cksum)"
}

test_the_same_input_gives_the_same_bytes() {
    mkdir other
    for trace in t.vcd t.fst; do
        ccbsim run "$KEYS" -o $trace
        TZ=Asia/Tokyo ccbsim run "$KEYS" -o "$PWD/other/$trace"
        same_files $trace other/$trace
        same_files t.gtkw other/t.gtkw
    done
}

test_the_view_lists_every_signal_once() {
    run 0 ccbsim run "$ROOT/traces/lc75886-two-chips.ccb" -o t.vcd --trace-clock
    stdout_has 'gtkwave t.gtkw'
    changes t.vcd | cut -d ' ' -f 1 | sort -u >declared
    sed -n '/^[a-z]/ { s/\[.*//; p }' t.gtkw | sort >viewed
    same_files declared viewed
    equal @88028 "$(grep -B 1 -x right.COM1 t.gtkw | head -n 1)"
}

test_a_hostile_file_name_stays_text() {
    run 0 ccbsim run "$KEYS" -o $'it\'s\n[size] $(x).vcd'
    stdout_has "gtkwave 'it'\\''s\\x0a[size] \$(x).gtkw'"
    equal 1 "$(grep -c '^\[size\]' ./*.gtkw)"
}

test_a_trace_on_standard_output_sends_the_report_to_standard_error() {
    ccbsim run "$KEYS" -o t.vcd
    run 0 ccbsim run "$KEYS" -o -
    same_files t.vcd "$STDOUT"
    stderr_has KD12
    run 2 ccbsim run "$KEYS" -o - --json
    stderr_has 'cannot share standard output'
    for name in t.png t.svg t.json t.vcd.gz; do
        run 2 ccbsim run "$KEYS" -o $name
    done
    only_files t.gtkw t.vcd
}

test_a_late_window_costs_no_time() {
    long_scenario 2000h
    run 0 capped 64 5 ccbsim run long.ccb -o t.vcd --from 1000h --to 3600000.1s
    equal '#3600000000000000' "$(grep -m 1 '^#' t.vcd)"
    equal '#3600000100000000' "$(tail -n 1 t.vcd)"
}

test_a_window_that_the_run_never_reaches_is_reported() {
    run 0 ccbsim run "$KEYS" -o t.vcd --from 1h
    stdout_has 'the run ended before --from'
    run 0 vcd2fst t.vcd t.fst
}

test_a_trace_is_longer_than_memory() {
    long_scenario 300s
    [ "$(capped 32 10 ccbsim run long.ccb -o - | wc -c)" -gt $((100 << 20)) ]
}

test_bad_options_leave_the_old_files() {
    echo old | tee t.vcd >t.gtkw
    for options in '--signals COM9' '--from 2s --to 1s' '--to 0' '--picture missing/p.png' \
        '--layout missing' '--ignore tsd'; do
        run 2 ccbsim run "$KEYS" -o t.vcd $options
        equal 'old old' "$(cat t.vcd t.gtkw | xargs)"
        only_files t.gtkw t.vcd
    done
    run 2 ccbsim run "$KEYS" -o t.vcd.gz
    stderr_has 'compressed .fst'
    run 2 ccbsim run "$KEYS" --signals CE
    stderr_has 'add -o TRACE'
}

test_a_full_disk_stops_the_run_and_leaves_the_old_trace() {
    long_scenario 2000h
    for trace in t.vcd t.fst; do
        echo old >$trace
        run 2 with_disk_of 64 capped 512 10 ccbsim run long.ccb -o $trace
        stderr_has "$trace: cannot write"
        equal old "$(cat $trace)"
    done
    run 2 with_disk_of 4 ccbsim run "$KEYS" -o t.fst
    equal old "$(cat t.fst)"
    only_files long.ccb t.fst t.vcd
}

test_an_interrupted_run_leaves_a_trace_that_opens() {
    long_scenario 2000h
    set -m # or the shell would start the job with Ctrl-C ignored
    for trace in t.vcd t.fst; do
        ccbsim run long.ccb -o $trace --signals COM1 >report &
        until [ -n "$(find . -name '.ccbsim-*' -size +4k)" ]; do kill -0 $! && sleep 0.01; done
        kill -INT $!
        run 130 wait $!
        file_has report Interrupted
    done
    run 0 vcd2fst t.vcd converted.fst
    for fst in converted.fst t.fst; do
        fst2vcd $fst | head -n 100 >start
        file_matches start '^r1.667'
    done
}

# `script` gives the command a terminal, and passes the Ctrl-C on to it.
test_a_long_run_shows_progress_on_a_terminal() {
    long_scenario 2000h
    touch screen
    {
        timeout 60 sh -c 'until grep -q simulated screen; do sleep 0.05; done' || true
        printf '\003'
    } | run 130 script -qefc 'exec ccbsim run long.ccb -o /dev/null --trace-clock' screen
    file_matches screen $'\r\e\\[K.*simulated [0-9.]+ m?s.*\r\e\\[Klc75886 at '
    file_has screen Interrupted
}

run_tests "$@"
