# ccbsim check: the datasheet regression passes, says what it did, and can fail.
. "$(dirname "$0")/lib.sh"

# The datasheet says that the display data takes four transfers.
five_transfers() {
    ccbsim chips lc75886 --dump-layout | sed '/DD=011/{s/D169-224 0\*13/D169-200 0*37/p;
        s/D169-200 0\*37 DD=011/D201-224 0*45 DD=111/}' >five.layout
}

test_every_figure_of_every_chip_passes_at_three_clocks() {
    run 0 ccbsim check --json --junit all.xml
    jq -e '.passed and .failures == 0' "$STDOUT"
    jq -e '[.figures[] | [.chip, .heading, .name]] | length == (unique | length)' "$STDOUT"
    jq -e '[.figures[] | select(.grade == "datasheet")] | length >= 150' "$STDOUT"
    jq -e 'all(.figures[]; .expected as $e | [.runs[].measured] == [$e, $e, $e])' "$STDOUT"
    jq -e 'all(.figures[].runs; .[0].clock_hz < .[1].clock_hz and .[1].clock_hz < .[2].clock_hz)' \
        "$STDOUT"
    equal "lc75812 lc75853 lc75854 lc75857 lc75886 lc75890" \
        "$(jq -r '[.figures[].chip] | unique | join(" ")' "$STDOUT")"
    for cycles in 288 615 1230 2296 4592 4800 9600; do
        stdout_has "\"measured\": \"${cycles}T\""
    done

    xmllint --noout all.xml
    equal "$(jq '.figures | length' "$STDOUT")" "$(xmllint --xpath 'count(//testcase)' all.xml)"
    file_lacks all.xml "<failure"
}

test_a_person_gets_heading_expected_measured_and_verdict() {
    run 0 ccbsim check LC75854E
    stdout_has "lc75854: Key Scan Operation Functions"
    stdout_matches "^  key scan period +expected 384T +measured 384T +ok$"
    stdout_matches "expected 800T +measured 800T +ok \(captured\)$"
    stdout_matches "^[0-9]+ figures .* 0 failed$"
    stdout_lacks lc75886
}

test_what_has_no_datasheet_is_never_graded_as_datasheet() {
    run 0 ccbsim check lc75853 --quiet
    stdout_matches "^[0-9]+ figures \(0 datasheet, "
    equal 1 "$(wc -l <"$STDOUT")"
}

test_a_layout_with_other_places_passes() {
    ccbsim chips lc75854 --dump-layout >built-in.layout
    sed 's/0\*2 S0 S1/S1 S0 0*2/' built-in.layout >other.layout
    run 1 cmp built-in.layout other.layout
    run 0 ccbsim check lc75854 --layout other.layout --quiet
}

test_a_layout_against_the_datasheet_fails() {
    five_transfers
    run 1 ccbsim check lc75886 --layout five.layout --quiet --junit five.xml
    stdout_has "lc75886: System Reset"
    stdout_matches "expected 4 +measured 5 +FAILED at 19kHz 38kHz 76kHz$"
    stdout_matches " 1 failed$"
    equal 1 "$(xmllint --xpath 'count(//testcase/failure)' five.xml)"
    equal 1 "$(xmllint --xpath 'string(//testsuite/@failures)' five.xml)"
}

test_junit_on_standard_output_stands_alone() {
    run 0 ccbsim check lc75853 --junit -
    xmllint --noout "$STDOUT"
    run 2 ccbsim check lc75853 --junit - --json
    stderr_has "standard output"
}

test_bad_usage_exits_2_and_keeps_the_old_report() {
    echo old >report.xml
    run 2 ccbsim check lc75868 --junit report.xml
    stderr_has "did you mean 'lc75886'?"
    echo "lc75886 1/4 D1-56 XYZ" >bad.layout
    run 2 ccbsim check lc75886 --layout bad.layout --junit report.xml
    stderr_has "bad.layout:1:"
    run 2 ccbsim check --layout bad.layout
    stderr_has "a layout belongs to one chip"
    equal old "$(cat report.xml)"
}

test_a_report_that_cannot_be_written_exits_2() {
    run 2 ccbsim check lc75853 --junit missing/report.xml
    stderr_has "missing/report.xml"
    run 2 ccbsim check lc75853 --junit /dev/full
    ccbsim chips lc75853 --dump-layout >mine.layout
    run 2 ccbsim check lc75853 --layout mine.layout --junit mine.layout
    file_has mine.layout DD=
}

run_tests "$@"
