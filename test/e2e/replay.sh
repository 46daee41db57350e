# ccbsim replay, on real captures and on the traffic of a host that is written in awk.
. "$(dirname "$0")/lib.sh"
. "$ROOT/test/e2e/replay/captures.sh"

HELLO='["Hello, world!",[[12]]]'
TEXT_AND_KEYS='[.chips[0].text, [.reads[].keys]]'

# The LC75854's four transfers, with D1 (S1/COM1) and D45 (S12/COM1) set.
DD00='send 42 01 00 00 00 00 00 00'
DD01='send 42 01 00 00 00 00 00 80'
DD10='send 42 00 00 00 00 00 00 40'
DD11='send 42 00 00 00 00 00 00 c0'
lines() { printf '%s\n' "$@"; }
refresh() { lines "$DD00" "$DD01" "$DD10" "$DD11"; }

# The rows from this time on, in ns, as if the analyser had started then.
starting_at() { awk -v start="$1" '$1 >= start { $1 -= start; print }'; }

has_note() { jq -r '.notes[]' "$STDOUT" >notes && file_has notes "$1"; }

# ---- Real captures ------------------------------------------------------------------------------

# As its README has them. In 1/3 duty each S pin takes three display bits.
stereo_is_right() {
    json '[.chips[0].lit[] | 3 * (.[0] - 1) + .[1]] | sort' \
        '[29,31,32,33,35,36,37,39,40,42,47,48,49,51,53,55,57,86,87,95,101,102,104]'
    json '[.reads[].keys]' '[[25],[25],[25],[25]]'
    json '[.reads[].time_ns / 1e6 | round] | [., [4178, 4229, 4281, 4331]] | transpose
          | map(.[0] - .[1] | fabs <= 1) | all' true
    no_rule_is_broken
}

test_the_stereo_shows_its_segments_and_keys() {
    needs_shared
    local file
    for file in "$SHARED"/captures/lc75853-startup.{vcd,sr}; do
        run 0 ccbsim replay "$file" --chip lc75853 --json --strict
        stereo_is_right
    done
}

test_the_stereo_is_told_in_a_page() {
    needs_shared
    run 0 ccbsim replay "$SHARED/captures/lc75853-startup.sr" --chip lc75853 \
        --panel "$ROOT/traces/stereo.panel"
    stdout_matches '^ +4\.19[0-9]+ s  glass    "FM 1 CH 1 87\.9"$'
    equal 4 "$(grep -c ' read  *KD25' "$STDOUT")"
    [ "$(grep -c ' write ' "$STDOUT")" -lt 20 ]
}

test_the_stereo_names_its_chip() {
    needs_shared
    local chip
    for chip in lc75886 lc75857 lc75854 lc75812; do
        run 0 ccbsim replay "$SHARED/captures/lc75853-startup.vcd" --chip $chip
        stdout_matches "does not fit the $chip; it would fit --chip lc75853\$"
    done
}

# ---- Forms --------------------------------------------------------------------------------------

test_the_example_capture_is_that_of_its_source() {
    hello | as logic2 -v names=CS,SCK,MOSI,MISO >made.csv
    same_files made.csv "$ROOT/traces/lc75812-capture.csv"
}

# All that a replay tells, but for the notes on the file.
told() { ccbsim replay --chip lc75812 --strict --until 50ms "$@" | grep -v '^Note:'; }

test_every_dialect_tells_the_same() {
    hello >rows
    as vcd <rows >clean.vcd
    run 0 ccbsim replay clean.vcd --chip lc75812 --json --strict
    json "$TEXT_AND_KEYS" "$HELLO"
    told clean.vcd >clean
    local form
    for form in sigrok-vcd icarus logic1 logic2 triggered dsview ikalogic sigrok sigrok-time \
        spreadsheet scope; do
        as $form <rows >$form
        told $form >$form.told
        same_files clean $form.told
    done
    as simavr <rows >port.vcd
    as bare <rows >bare.csv
    as_session bus.sr <rows
    iconv -t UTF-16 logic2 >wide.csv
    same_files clean <(told port.vcd --map 'CE=PORTB[2],DI=PORTB[3],DO=PORTB[4],CL=PORTB[5]')
    same_files clean <(told bare.csv --map CE=0,CL=1,DI=2,DO=3)
    same_files clean <(told bus.sr)
    same_files clean <(told wide.csv)
    for form in clean.vcd logic2 bus.sr; do
        gzip -k $form
        same_files clean <(told $form.gz)
        same_files clean <(cat $form | told -)
        same_files clean <(cat $form.gz | told -)
    done
}

test_a_trace_of_a_replay_replays_the_same() {
    hello | as vcd >bus.vcd
    run 0 ccbsim replay bus.vcd --chip lc75812 -o trace.vcd
    file_matches trace.vcd '^\$var real .* COM1 '
    run 0 ccbsim replay trace.vcd --chip lc75812 --json --strict
    json "$TEXT_AND_KEYS" "$HELLO"
}

test_samples_without_a_rate_need_one() {
    hello | as sigrok | grep -v Samplerate >bus.csv
    run 2 ccbsim replay bus.csv --chip lc75812
    stderr_has --sample-rate
    run 0 ccbsim replay bus.csv --chip lc75812 --sample-rate 2MHz --json --strict
    json "$TEXT_AND_KEYS" "$HELLO"
}

test_analog_channels_follow_the_threshold() {
    hello | as scope >scope.csv
    run 0 ccbsim replay scope.csv --chip lc75812 --threshold 4V
    stdout_has 'high above 4 V'
    stdout_has 'there is no transfer'
}

test_a_fault_late_in_the_file_leaves_an_older_trace() {
    { for _ in {1..60}; do refresh; done | host | as vcd; echo '#5'; } >bus.vcd
    echo older >trace.vcd
    run 2 ccbsim replay bus.vcd --chip lc75854 -o trace.vcd
    stderr_has "bus.vcd:$(wc -l <bus.vcd): the time goes back"
    equal older "$(cat trace.vcd)"
    run 2 ccbsim replay bus.vcd --chip lc75854 -o bus.vcd
    equal '#5' "$(tail -n 1 bus.vcd)"
}

# A pipe is read in step with the chip. This is long enough to go round the ring of batches.
test_a_file_that_is_read_ahead_tells_what_a_pipe_does() {
    for byte in $(seq 400); do
        printf 'send 42 %02x 00 00 00 00 00 00\n' $((byte % 256))
        lines "$DD01" "$DD10" "$DD11"
    done | host | as vcd >bus.vcd
    cat bus.vcd | run 0 ccbsim replay - --chip lc75854
    cp "$STDOUT" piped
    [ "$(grep -c ' glass ' piped)" -ge 399 ]
    run 0 ccbsim replay bus.vcd --chip lc75854
    same_files piped "$STDOUT"

    echo '#5' >>bus.vcd
    run 2 ccbsim replay bus.vcd --chip lc75854
    [ "$(grep -c ' glass ' "$STDOUT")" -ge 395 ]
    equal 1 "$(grep -c "bus.vcd:$(wc -l <bus.vcd): the time goes back" "$STDERR")"

    local before_the_fault
    before_the_fault=$(awk '$3 == "glass" && ++count == 390 { print $1 }' piped)
    run 0 ccbsim replay bus.vcd --chip lc75854 --until "${before_the_fault}s"
    stderr_is_empty
}

test_memory_does_not_grow_with_a_pipe() {
    refresh | host >rows
    awk '{ row[NR] = $0 } END {
        print "Time[us] CE CL DI DO"
        for (round = 0; round < 2500; round++)
            for (i = 1; i <= NR; i++)
                print ++time, substr(row[i], length(row[i]) - 6)
    }' rows | tr ' ' , | run 0 capped 32 20 ccbsim replay - --chip lc75854 --strict
    stdout_has 'the last 4 transfers, 2499 more times'
}

# ---- Channels -----------------------------------------------------------------------------------

test_numbered_channels_get_the_map_to_type() {
    hello | as logic2 -v names='Channel 3,Channel 0,Channel 2,Channel 1' >bus.csv
    run 2 ccbsim replay bus.csv --chip lc75812
    stderr_has '  Channel 1'
    stderr_has "add --map 'CE=Channel 3,CL=Channel 0,DI=Channel 2'"
    hello | as simavr >port.vcd
    run 2 ccbsim replay port.vcd --chip lc75812
    stderr_has "--map 'CE=logic.PORTB[2],CL=logic.PORTB[5],DI=logic.PORTB[3]'"
    echo 'wait 1' | host | as logic2 -v names="a,it's,c,d" >idle.csv
    run 2 ccbsim replay idle.csv --chip lc75812
    stderr_has "as in --map 'CE=a,CL=it'\\''s,DI=c'"
    cut -d, -f1-3 idle.csv >two.csv
    run 2 ccbsim replay two.csv --chip lc75812
    stderr_has 'A replay needs three channels'
}

test_two_likely_names_are_not_chosen_between() {
    hello | as logic2 -v names=CS,SCK,MOSI,clk >bus.csv
    run 2 ccbsim replay bus.csv --chip lc75812
    stderr_has "CL could be 'SCK' or 'clk'"
    run 0 ccbsim replay bus.csv --chip lc75812 --map DO=clk --json
    json "$TEXT_AND_KEYS" "$HELLO"
    has_note 'CE=CS,CL=SCK,DI=MOSI,DO=clk'
}

test_a_wrong_map_is_explained() {
    hello | as simavr >port.vcd
    refused() {
        run 2 ccbsim replay port.vcd --chip lc75812 --map "$1"
        stderr_has "$2"
    }
    refused 'CE=PROTB' "did you mean 'PORTB'?"
    refused 'CE=PORTB' 'name one of them, as in PORTB[0]'
    refused 'CE=PORTB[8]' 'has the bits [7:0]'
    refused 'CE=PORTB[1],CL=PORTB[1],DI=PORTB[2]' 'CE and CL are both on'
    refused 'CE=a,CLK=b' "'CLK=b' is not PIN=CHANNEL"
    refused 'CE=a,ce=b' 'for the second time'
    refused 'CE=' 'needs the name of a channel'
}

test_a_rising_range_counts_from_the_left() {
    hello | as simavr | sed 's/PORTB/PORTB [1:8]/' >port.vcd
    run 0 ccbsim replay port.vcd --chip lc75812 --json \
        --map 'CE=PORTB[6],DI=PORTB[5]' --map 'DO=PORTB[4],CL=PORTB[3]'
    json "$TEXT_AND_KEYS" "$HELLO"
}

test_a_channel_can_be_inverted() {
    hello | awk '{ $2 = 1 - $2; print }' | as vcd >bus.vcd
    run 0 ccbsim replay bus.vcd --chip lc75812 --map 'CE=~CE' --json --strict
    json "$TEXT_AND_KEYS" "$HELLO"
}

test_a_captured_inh_blanks_the_glass() {
    hello | awk '{ $5 = $1 < 40e6; print }' | as vcd -v names=CE,CL,DI,INH >bus.vcd
    run 0 ccbsim replay bus.vcd --chip lc75812
    stdout_matches 'glass +"Hello, world!"'
    stdout_matches 'glass +dark: INH is low'
}

# ---- Keys ---------------------------------------------------------------------------------------

# With CL resting low, a bit X comes before KD1. The keys are the same.
test_keys_come_from_do_at_both_resting_levels() {
    local rest
    for rest in low high; do
        { echo "idle $rest"; refresh; lines request 'read 32 1 30 31' 'read 32'; } | host |
            as vcd >bus.vcd
        run 0 ccbsim replay bus.vcd --chip lc75854 --json
        json '[.reads[] | [.keys, .sa]]' '[[[1,30],1],[[],0]]'
        json '[.diagnostics[] | [.rule, .count]]' '[["read-without-request",1]]'
    done
}

test_without_do_keys_are_unknown_and_no_fault() {
    hello | as vcd >bus.vcd
    run 0 ccbsim replay bus.vcd --chip lc75812 --map DO=none --json --strict
    json '[.reads[].keys]' '[null]'
    run 0 ccbsim replay bus.vcd --chip lc75812 --map DO=none
    stdout_matches 'read +keys unknown without DO'
}

test_one_wire_can_be_di_and_do() {
    hello | awk '$2 && !high { pulses++ } { high = $2 } pulses == 9 && $2 { $4 = $5 } 1' |
        as vcd -v names=CE,CL,DIO,spare >bus.vcd
    run 0 ccbsim replay bus.vcd --chip lc75812 --json --strict
    json "$TEXT_AND_KEYS" "$HELLO"
}

# ---- Starts and ends ----------------------------------------------------------------------------

test_a_capture_may_start_anywhere_in_a_transfer() {
    { refresh; echo 'wait 50000'; refresh; } | host >rows
    local start
    for start in 3000 9000 15500 16500 60000 129000 131000 270000; do
        starting_at $start <rows | as vcd >bus.vcd
        run 0 ccbsim replay bus.vcd --chip lc75854 --json
        json .chips[0].lit '[[1,1],[12,1]]'
        no_rule_is_broken
    done
    starting_at 60000 <rows | as vcd >bus.vcd
    run 0 ccbsim replay bus.vcd --chip lc75854 --until 10ms --json
    json .chips[0].lit '[[12,1]]'
    has_note 'the capture starts within a transfer'
}

test_a_short_address_after_a_quiet_bus_is_the_hosts_fault() {
    { echo 'wait 1000'; refresh; } | host | awk 'NR == 1 || $1 > 1005000' | as vcd >bus.vcd
    run 0 ccbsim replay bus.vcd --chip lc75854
    stdout_lacks 'starts within'
    stdout_has 'reset not cleared'
}

test_a_missing_transfer_may_be_a_late_start() {
    lines 'wait 1000' "$DD00" "$DD01" "$DD11" | host | as vcd >bus.vcd
    run 0 ccbsim replay bus.vcd --chip lc75854
    stdout_has 'reset not cleared: DD=10 never arrived'
    stdout_has 'add --start running'
    run 0 ccbsim replay bus.vcd --chip lc75854 --start running --json
    json .chips[0].lit '[[1,1],[12,1]]'
}

test_a_reset_by_the_pin_is_no_late_start() {
    lines 'chip lc75886' 'power on' 'light S1/COM1' 'wait 1ms' 'pin RES 0' 'wait 1ms' >held.ccb
    run 0 ccbsim run held.ccb -o held.vcd --signals CE,CL,DI,RES
    run 0 ccbsim replay held.vcd --chip lc75886
    stdout_has 'RES is low'
    stdout_lacks '--start'
}

# In the built-in layout, this traffic would leave the display on with a transfer missing.
test_the_start_is_judged_by_the_users_layout() {
    ccbsim chips lc75890 --dump-layout | sed 's/DD=010/DD=111/' >own.layout
    lines 'chip lc75890' 'layout own.layout' 'power on' 'light S1/COM1' 'wait 50ms' 'update' >own.ccb
    run 0 ccbsim run own.ccb -o own.vcd --signals CE,CL,DI
    run 0 ccbsim replay own.vcd --chip lc75890
    stdout_has 'taken as set up before'
    run 0 ccbsim replay own.vcd --chip lc75890 --layout own.layout
    stdout_lacks 'taken as set up before'
}

test_a_key_request_shows_that_the_chip_was_running() {
    lines 'wait 1000' request 'read 32 5' "$DD00" | host | as vcd >bus.vcd
    run 0 ccbsim replay bus.vcd --chip lc75854 --json
    json '[.chips[0].lit, .reads[0].keys]' '[[[1,1]],[5]]'
}

test_a_slow_refresh_is_no_late_start() {
    lines 'wait 1000' "$DD00" "$DD01" "$DD10" 'wait 40000' "$DD11" | host | as vcd >bus.vcd
    run 0 ccbsim replay bus.vcd --chip lc75854
    stdout_has '[refresh-time]'
    stdout_lacks 'set up before'
}

test_an_lc75890_may_be_captured_without_inh() {
    lines 'wait 50000' 'send 50 01 00 00 00 00 00 00' 'wait 50000' | host >rows
    as vcd <rows >bus.vcd
    run 0 ccbsim replay bus.vcd --chip lc75890 --json --strict
    json .chips[0].lit '[[1,1]]'
    as vcd -v names=CE,CL,DI,INH <rows >high.vcd
    run 0 ccbsim replay high.vcd --chip lc75890 --start reset
    stdout_has '[undefined-memory]'
}

test_text_written_long_after_the_set_up_is_shown() {
    lines 'wait 1000' 'send 42 48 69 00 a2' 'wait 1000' | host | as vcd >bus.vcd
    run 0 ccbsim replay bus.vcd --chip lc75812 --json --strict
    json '.chips[0].text[:2]' '"Hi"'
    has_note 'taken as set up before the capture began'
    run 1 ccbsim replay bus.vcd --chip lc75812 --start reset --strict
    stdout_has '[instruction-order]'
}

test_until_ends_early_or_late() {
    hello | as vcd >bus.vcd
    run 0 ccbsim replay bus.vcd --chip lc75812 --until 45ms --json
    json '[.time_ns, .chips[0].lit]' '[45000000,[]]'
    run 0 ccbsim replay bus.vcd --chip lc75812 --until 1h --json
    json '[.time_ns, .chips[0].text]' '[3600000000000,"Hello, world!"]'
    run 0 ccbsim replay bus.vcd --chip lc75812 --until 1.02ms
    stdout_has 'ends with CE high'
}

test_the_clock_is_the_chips() {
    hello | as vcd >bus.vcd
    run 1 ccbsim replay bus.vcd --chip lc75812 --clock 30kHz --strict
    stdout_has '[busy]'
}

test_bad_options_are_refused() {
    hello | as vcd >bus.vcd
    run 2 ccbsim replay bus.vcd
    stderr_has 'missing --chip NAME'
    local option
    for option in '--start late' '--until 0' '--clock 0' '--clock 1GHz' '--threshold 0'; do
        run 2 ccbsim replay bus.vcd --chip lc75812 $option
        stderr_has "${option% *}:"
    done
}

# ---- Sampling -----------------------------------------------------------------------------------

# DI is set 200 ns before CL rises, and CE moves 200 ns from CL.
test_coarse_sampling_is_said_once_and_reads_right() {
    local rest form
    for rest in low high; do
        for form in logic2 sigrok-vcd; do
            { echo "idle $rest"; refresh; lines request 'read 32 7'; } | host -v QUARTER=200 |
                sampled 400 | as $form -v rate=2.5e6 >bus
            run 0 ccbsim replay bus --chip lc75854 --json --strict
            json '[.chips[0].lit, .reads[0].keys]' '[[[1,1],[12,1]],[7]]'
            json '.diagnostics | length <= 1' true
        done
    done
}

test_rounded_times_still_show_their_sample_period() {
    refresh | host -v QUARTER=190 | sampled 333.33333333 | as logic2 >bus.csv
    run 0 ccbsim replay bus.csv --chip lc75854 --json --strict
    json '[.chips[0].lit, [.diagnostics[].severity]]' '[[[1,1],[12,1]],["note"]]'
    has_note 'DI changes in the sample in which CL rises'
}

test_missed_clocks_are_laid_to_the_sampling() {
    refresh | host | sampled 1250 | as logic2 >bus.csv
    run 0 ccbsim replay bus.csv --chip lc75854
    stdout_has 'the analyser may have missed clocks'
    echo 'send 42 00' | host | as logic2 >short.csv
    run 0 ccbsim replay short.csv --chip lc75854
    stdout_has '[length]'
    stdout_lacks 'missed clocks'
}

test_fine_sampling_and_dumps_show_a_real_fault() {
    refresh | host -v QUARTER=150 >rows
    as icarus <rows >dump.vcd
    run 1 ccbsim replay dump.vcd --chip lc75854 --strict
    stdout_matches 'error +tds 150 ns, needs 160 ns'
    as sigrok-vcd -v rate=200e6 <rows >fine.vcd
    run 1 ccbsim replay fine.vcd --chip lc75854 --strict
    as sigrok-vcd -v rate=20e6 <rows >coarse.vcd
    run 0 ccbsim replay coarse.vcd --chip lc75854 --strict
}

test_pulses_of_no_length_are_reported() {
    hello | awk '$1 < 2e6 && $1 > 1e6 { $1 = 1000000 } 1' | as vcd >bus.vcd
    run 0 ccbsim replay bus.vcd --chip lc75812
    stdout_has 'a pulse of CE or CL has no length, first at 1'
}

# ---- What is told -------------------------------------------------------------------------------

test_the_timeline_folds_refreshes_and_tells_changes() {
    {
        for _ in {1..10}; do refresh; done
        lines 'send 42 02 00 00 00 00 00 00' 'send 99 00' 'send 42 00'
    } | host | as vcd >bus.vcd
    run 0 ccbsim replay bus.vcd --chip lc75854
    stdout_matches '^ +0\.000129 s  write    DD=00 D1 .*SC=0'
    stdout_matches 'glass    2 lit: \+S1/COM1 \+S12/COM1$'
    stdout_matches 'repeat   the last 4 transfers, 9 more times, until 0\.005199 s$'
    stdout_matches 'glass    2 lit: -S1/COM1 \+S1/COM2$'
    stdout_matches 'other    .*99H'
    stdout_matches 'error    .*\[length\]$'
}

test_a_chip_that_fits_with_the_users_layout_is_not_doubted() {
    lines 'lc75853 1/3 '{'D1-42 0*4 S0-1 K0-1 P0-1 SC DR DD=00','D43-84 0*12 DD=01'} \
        'lc75853 1/3 '{'D85-100 0*38 DD=10','D101-126 0*28 DD=11'} >own.layout
    refresh | host | as vcd >bus.vcd
    run 0 ccbsim replay bus.vcd --chip lc75853
    stdout_has 'it would fit --chip lc75854'
    run 0 ccbsim replay bus.vcd --chip lc75853 --layout own.layout --strict
    stdout_lacks 'fit'
}

test_a_wrong_chip_is_told_the_right_one() {
    hello | as vcd >hello.vcd
    run 0 ccbsim replay hello.vcd --chip lc75886
    stdout_matches 'it would fit --chip lc75812$'
    run 0 ccbsim replay hello.vcd --chip lc75812
    stdout_lacks 'fit'
    echo 'send 99 00' | host | as vcd >foreign.vcd
    run 0 ccbsim replay foreign.vcd --chip lc75886
    stdout_has 'no transfer has the address 42H'
}

run_tests "$@"
