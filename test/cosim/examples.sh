# The examples: what `ccbsim measure` finds in their dumps, and that they can fail.
. "$(dirname "$0")/../e2e/lib.sh"

DUMPS=$BUILD/cosim/examples

# frame_is SIMULATOR SCOPE CHIP CLOCK CYCLES
frame_is() {
    run 0 ccbsim measure "$DUMPS/$1/bench.vcd" --scope "$2" --chip "$3" --clock "$4"
    stdout_matches "frame.* $5(\.0*)? ?T"
}

test_the_dumps_show_the_frames_of_the_datasheets() {
    for simulator in icarus verilator; do
        frame_is $simulator display lc75812 300kHz 3072
        frame_is $simulator keypad lc75886 38kHz 384
    done
    frame_is systemc keypad lc75886 38kHz 384
}

test_a_dump_does_not_fit_another_clock() {
    run 1 ccbsim measure "$DUMPS/icarus/bench.vcd" --scope keypad --chip lc75886 --clock 42kHz
}

copy_examples() {
    cp "$ROOT"/rtl/examples/{Makefile,*.sv} .
}

# fails_with FILE SED_SCRIPT
fails_with() {
    copy_examples
    sed -i "$2" "$1"
    run 2 make icarus CHECKOUT_BUILD="$BUILD"
    stdout_lacks PASS
}

test_a_controller_that_sends_the_msb_first_fails() {
    fails_with ccb_controller.sv 's/send_q >> 1/send_q << 1/; s/send_q\[0\]/send_q[7]/'
    stdout_has "the display shows"
}

test_a_controller_that_is_too_fast_fails() {
    fails_with bench.sv 's/always #125/always #15/'
    stdout_matches '^bench\.display at .*\[error: tphi-high'
    stdout_has "the controller broke a rule"
}

test_a_copy_runs_against_an_installed_bridge() {
    make -s -C "$ROOT" BUILD="$BUILD" HDLDIR="$PWD/installed" install-hdl
    file_lacks installed/icarus.f "$BUILD"
    copy_examples
    run 0 make icarus CCBSIM_HDL=installed
    stdout_matches '^PASS$'
}

test_a_copy_that_cannot_find_ccbsim_says_so() {
    copy_examples
    run 2 make icarus CCBSIM_HDL=nowhere
    stderr_has "HDL files were not found"
}

run_tests "$@"
