# The bridges, in Verilator, Icarus and SystemC. The benches check the pins themselves; these tests
# run them, and check what they print and how they end.
. "$(dirname "$0")/../e2e/lib.sh"

HDL=$BUILD/hdl
COSIM=$BUILD/cosim

# The files that the suite's parameters name.
write_files() {
    sed 's|1/4 D1-56|1/4 D2 D1 D3-56|' "$ROOT/models/data/lc75886.layout" >swapped.layout
    cp "$ROOT/test/cosim/dot.bdf" .
}

# icarus TIMESCALE TOLERANCE_US: compiles the suite into ./suite.
icarus() {
    local benches=$ROOT/test/cosim/benches
    iverilog -g2012 -f "$HDL/icarus.f" -y "$benches" -I "$benches" \
        -DTIMESCALE="$1" -DTOLERANCE_US="$2" -o suite "$benches/suite.sv"
}

passes() {
    run 0 "$@"
    stdout_matches '^PASS$'
}

# in_both STATUS MESSAGE [PLUSARG]: both simulators end so, with that on standard error.
in_both() {
    run "$1" vvp -n suite "${@:3}"
    stderr_has "$2"
    run "$1" "$COSIM/1ns-1ps/Vsuite" "${@:3}"
    stderr_has "$2"
}

set_up() {
    write_files
    icarus 1ns/1ps 1e-4
}

test_both_simulators_pass_and_say_the_same() {
    set_up
    passes vvp -n suite
    stdout_has "4 errors at the end"
    grep '^suite\.' "$STDOUT" | grep -v '^suite\.four_state' | sort >icarus.log
    passes "$COSIM/1ns-1ps/Vsuite"
    stdout_has "4 errors at the end"
    grep '^suite\.' "$STDOUT" | sort >verilator.log
    same_files icarus.log verilator.log
}

test_a_diagnostic_has_the_path_and_its_repeats_are_counted() {
    set_up
    passes vvp -n suite
    stdout_matches '^suite\.rules\.early at [0-9.]+ ms: tdh 0 .*needs 160 ns.* \[error: tdh\]$'
    stdout_matches '^suite\.rules\.early at .* \[error: tdh, 4 times\]$'
    equal 2 "$(grep -c '^suite\.rules\.early ' "$STDOUT")"
    stdout_lacks suite.rules.aside
    stdout_matches '^suite\.four_state\.undefined at .*CE.*floating-input'
    stdout_matches '^suite\.supply\.assumed at .*set POWERED to 0'
}

test_coarse_and_odd_timescales() {
    write_files
    icarus 1ns/1ns 1e-3
    passes vvp -n suite
    icarus 100ms/10ps 1e-4
    passes vvp -n suite
}

test_seconds_and_femtoseconds_after_an_hour() {
    write_files
    icarus 1s/1fs 1e-4
    passes vvp -n suite +idle=3600
    passes "$COSIM/1s-1fs/Vsuite" +idle=3600
}

test_ninety_nine_idle_days() {
    set_up
    icarus 1s/1s 1
    passes vvp -n suite +idle=$((99 * 86400))
}

test_time_past_the_limit_is_refused() {
    set_up
    in_both 2 "past the 100 days" +idle=$((101 * 86400 * 1000000000))
}

test_a_mistake_in_a_call_ends_the_bench() {
    set_up
    in_both 2 "suite.mistakes.lcd: press_key: " +key
    in_both 2 "is_lit(58, 1): the LC75886PW has S1 to S57 and COM1 to COM4" +segment
    in_both 2 "has no pin 'COM5'" +pin
    in_both 2 "unknown rule 'lenght'; did you mean 'length'?" +rule
    in_both 2 "shows segments, not characters" +text
}

test_a_failed_check_fails_the_suite() {
    set_up
    run 1 vvp -n suite +check
    stdout_has "FAIL: a chip in reset shows S1"
    ulimit -c 0
    run 134 "$COSIM/1ns-1ps/Vsuite" +check
    stdout_has "FAIL: a chip in reset shows S1"
}

test_a_bad_or_missing_file_is_named() {
    set_up
    printf '# a layout\nlc75886 1/4 nonsense\n' >swapped.layout
    in_both 2 "swapped.layout:2: "
    stderr_has "suite.layout.lcd: its LAYOUT cannot be used"
    write_files
    rm dot.bdf
    in_both 2 "dot.bdf: "
}

test_files_as_windows_saves_them() {
    set_up
    for file in swapped.layout dot.bdf; do
        sed 's/$/\r/' $file | iconv -t UTF-16 >saved
        mv saved $file
    done
    passes "$COSIM/1ns-1ps/Vsuite"
}

test_a_bad_parameter_is_named() {
    for parameter in "FOSC_HZ(-1)" "FCK_HZ(1e9)" "SUPPLY_RAMP(-1)" "FOSC_HZ(0), .FCK_HZ(38e3)"; do
        echo "module bench; lc75886_model #(.$parameter) lcd (); endmodule" >bench.sv
        iverilog -g2012 -f "$HDL/icarus.f" -o bench bench.sv
        run 2 vvp -n bench
        stderr_has "bench.lcd: ${parameter%%(*}"
    done
}

test_a_harness_without_timing_drives_a_model() {
    passes "$COSIM/harness/Vclocked_bench"
    stdout_lacks note
    run 1 "$COSIM/harness/Vclocked_bench" without-time
    stdout_has "clocked_bench.lcd at 0 ns: note: the simulator's time never left 0"
}

test_systemc_at_any_resolution() {
    for femtoseconds in 1 1000 1000000000; do
        passes "$COSIM/systemc_test" $femtoseconds
        stdout_matches '^bench\.lcd at .*CE.*floating-input'
    done
}

test_systemc_refuses_a_pin_that_the_chip_lacks() {
    run 1 "$COSIM/systemc_test" 1000 missing-pin
    stdout_has "bench.lc75857.RES is bound, but"
}

test_a_missing_tool_is_a_failure() {
    mkdir bin
    for tool in sed find verilator iverilog-vpi vvp; do
        ln -s "$(command -v $tool)" bin
    done
    run 2 env PATH="$PWD/bin" "$(command -v make)" -C "$ROOT" BUILD="$BUILD" cosim-tools
    stderr_has "yosys is missing: install the package yosys"
}

run_tests "$@"
