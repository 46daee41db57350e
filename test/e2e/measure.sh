# ccbsim measure: on the dumps of a made-up design, right and wrong, and on the models' traces.
. "$(dirname "$0")/lib.sh"

# design [VARIABLE=VALUE...]
design() {
    awk "${@/#/-v}" -f "$ROOT/test/e2e/design.awk" >design.vcd
}

# judged STATUS [OPTION...]
judged() {
    run "$1" ccbsim measure design.vcd --chip lc75886 --clock 40kHz "${@:2}"
}

# trace CHIP CLOCK STATEMENT...: measures the trace of a scenario, in which everything has to fit.
trace() {
    printf '%s\n' "chip $1" "clock $2" "power on" "${@:3}" >trace.ccb
    ccbsim run trace.ccb -o trace.vcd >/dev/null
    run 0 ccbsim measure trace.vcd --chip "$1" --clock "$2"
}

fits() { stdout_matches "^$1 .* $2( \([a-z]+\))? +fits "; }
misfits() { stdout_matches "^$1 .* $2 +$3( \([a-z]+\))? +MISFIT "; }

all_fit() {
    fits frame 384T
    fits duty 1/4
    fits bias 1/3
    fits rms-on 0.577
    fits rms-off 0.333
    fits dc 0.000
    fits key-pulse 48T
    fits key-period 288T
    fits request 615T
    stdout_has "9 figures at 40 kHz, 0 misfits"
}

test_a_right_design_fits_in_level_codes() {
    design
    judged 0
    all_fit
    stdout_has "scope 'bench.dut'"
    stdout_matches "^not in the trace: .* more"
    stdout_lacks " V)"
}

test_a_right_design_fits_in_volts() {
    design volts=6
    judged 0
    all_fit
    stdout_matches "^rms-on +0.577 \(3.464 V\) .* S1/P1$"
}

test_the_order_of_the_halves_is_left_to_the_design() {
    design upside_down=1
    judged 0
    all_fit
}

test_without_a_clock_nothing_is_judged() {
    design frame=400
    run 0 ccbsim measure design.vcd --chip lc75886
    stdout_matches "^frame +10.000 ms \(100 Hz\)"
    stdout_lacks MISFIT
}

test_a_wrong_frame_fails() {
    design frame=392
    judged 1
    misfits frame 392T 384T
    fits request 615T
}

test_a_request_that_is_one_cycle_late_fails() {
    design request=616
    judged 1
    misfits request 616T 615T
}

test_a_wrong_key_pulse_fails() {
    design pulse=47
    judged 1
    misfits key-pulse 47T 48T
    misfits key-period 282T 288T
}

test_a_bias_that_the_chip_lacks_fails() {
    design bias=2
    judged 1
    stdout_matches "^bias +1/2 +1/3 +MISFIT"
    run 0 ccbsim measure design.vcd --chip lc75857 --clock 40kHz
    fits rms-on 0.661
}

test_a_duty_that_the_chip_lacks_fails() {
    design commons=2
    judged 1
    stdout_matches "^duty +1/2 +1/3 +MISFIT"
}

test_dc_across_a_segment_fails_and_names_the_pin() {
    design stuck=4
    judged 1
    stdout_matches "^dc +0.167 +0.000 +MISFIT .* S2/P2$"
}

test_frames_that_never_repeat_fail() {
    design skip=5
    judged 1
    stdout_has "FAILED: COM1 moves, but no two frames in a row are alike"
}

test_a_dump_that_is_too_short_does_not_pass() {
    design
    sed -i '/^#2000$/,$d' design.vcd
    judged 1
    stdout_has "FAILED: nothing could be measured"
}

test_a_tolerance_covers_an_rc_oscillator() {
    design
    run 1 ccbsim measure design.vcd --chip lc75886 --clock 39.7kHz
    run 0 ccbsim measure design.vcd --chip lc75886 --clock 39.7kHz --tolerance 1%
    run 1 ccbsim measure design.vcd --chip lc75886 --clock 39kHz --tolerance 1%
}

test_json_has_the_figures_and_each_segment() {
    design volts=6 frame=392
    judged 1 --json
    equal '[false,"bench.dut",40000]' "$(jq -c '[.passed, .scope, .clock_hz]' "$STDOUT")"
    equal '[0.0098,392,384,false,["COM1"]]' "$(jq -c '.figures[] | select(.name == "frame") |
        [.value, .cycles, .datasheet, .fits, .pins]' "$STDOUT")"
    equal '[[1,1]]' "$(jq -c '[.segments[] | select(.lit) | [.s, .com]]' "$STDOUT")"
    equal 32 "$(jq '.segments | length' "$STDOUT")"
}

test_two_instances_need_a_scope() {
    design "scopes=left right"
    judged 2
    stderr_has "design.vcd: several scopes have the chip's pins"
    stderr_has "bench.left"
    judged 0 --scope right
    stdout_has "scope 'bench.right'"
    judged 2 --scope middle
    stderr_has "no scope of that name"
}

test_the_name_of_a_scope_stays_text() {
    design $'scopes=a\033[31m"\377'
    judged 0
    stdout_lacks $'\033'
    judged 0 --json
    jq -e '.scope | startswith("bench.a")' "$STDOUT"
}

test_a_gzipped_pipe_with_crlf_reads_the_same() {
    design
    judged 0
    sed 's/$/\r/' design.vcd | gzip | ccbsim measure - --chip lc75886 --clock 40kHz >piped
    same_files "$STDOUT" piped
}

test_bad_input_and_usage_exit_2() {
    design
    run 2 ccbsim measure design.vcd
    stderr_has "missing --chip"
    run 2 ccbsim measure design.vcd --chip lc75886 --clock 0
    stderr_has "--clock"
    run 2 ccbsim measure design.vcd --chip lc75886 --tolerance 1
    stderr_has "--tolerance needs --clock"
    judged 2 --tolerance much
    stderr_has "not a percentage"
    sed -i 's/com_o/a/; s/ks_o/b/; s/s_o/c/' design.vcd
    judged 2
    stderr_has "design.vcd: no signal is named as a COM, S, KS or P pin"
    rm design.vcd
    judged 2
    stderr_has "design.vcd"
}

test_the_trace_of_a_segment_driver() {
    trace lc75886 38kHz "light S11/COM2" "set PC51=1" "wait 50ms" \
        "press KD30" "wait 96T" "press KD1" "wait 50ms" "read" "set FC1=1" "wait 50ms"
    fits frame 384T
    fits frame 192T
    stdout_matches "^rms-on +0.577 \(2.88[67] V\) .* S11$"
    fits key-period 288T
    fits request 615T
    fits request-retry 1230T
    fits clock-period 2T
}

test_a_scan_that_a_write_has_bent_is_excused() {
    trace lc75857 38kHz "light D1" "press KD30" "wait for DO" "read" \
        "wait 430T" "set KC=101" "wait 80T" "set KC=000" "wait 30ms"
    fits key-period 288T
    stdout_matches "^key-period .* excused "
}

test_the_trace_of_blinking_and_pwm() {
    trace lc75890 300kHz "light S21" "set BD21=1 BF0=1 BF1=1 BF2=1 P3=1 P1A=1 W13=1" "wait 1s"
    fits frame 4608T
    fits blink 100000T
    fits pwm-period 1536T
    fits pwm-width 9/64
}

test_the_trace_of_a_dot_matrix() {
    trace lc75812 300kHz "set DT=1 KP3=1 PC32=1" 'print "Hello"' "press KD12" "wait 60ms"
    fits frame 3456T
    fits duty 1/9
    fits bias 1/4
    fits key-period 2296T
    fits request 4800T
    fits clock-period 8T
}

run_tests "$@"
