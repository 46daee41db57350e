# ccbsim signals, and what every reader of captures refuses.
. "$(dirname "$0")/lib.sh"
. "$ROOT/test/e2e/replay/captures.sh"

test_every_sample_of_other_tools_opens() {
    needs_shared
    local file opened=0
    for file in "$SHARED"/formats/vcd/*.vcd; do
        run 0 ccbsim signals "$file"
        stderr_is_empty
        equal "$(grep -o '\$var[[:space:]]' "$file" | wc -l)" "$(wc -l <"$STDOUT")"
        opened=$((opened + 1))
    done
    [ "$opened" -ge 21 ]
    run 0 ccbsim signals "$SHARED/formats/csv/ikalogic-spi.csv"
    stdout_matches '^CH3 CS# +1 bit'
    run 0 ccbsim signals "$SHARED/formats/csv/oscilloscope.csv"
    equal $'1  real\n2  real' "$(cat "$STDOUT")"
    run 0 ccbsim signals "$SHARED/formats/csv/saleae-logic1.csv"
    equal 16 "$(wc -l <"$STDOUT")"
}

test_edges_are_counted_and_vectors_show_their_range() {
    echo 'send 42 00' | host | as logic2 >bus.csv
    run 0 ccbsim signals bus.csv
    equal $'CE  1 bit, 2 edges\nCL  1 bit, 32 edges\nDI  1 bit, 4 edges\nDO  1 bit, 0 edges' \
        "$(cat "$STDOUT")"
    hello | as simavr >port.vcd
    run 0 ccbsim signals port.vcd
    equal 'logic.PORTB  8 bits [7:0]' "$(cat "$STDOUT")"
}

test_names_stay_text() {
    printf 'Time [s],\033[2Jwipe,b\n0,0,0\n0.5,1,0\n' >bus.csv
    run 0 ccbsim signals bus.csv
    stdout_has '\x1b[2Jwipe'
    run 2 ccbsim replay bus.csv --chip lc75886
    stderr_has '\x1b[2Jwipe'
}

test_other_archives_get_advice() {
    echo '{}' >meta.json
    zip -q capture.sal meta.json
    run 2 ccbsim signals capture.sal
    stderr_has 'Export Raw Data'
    echo text >notes.txt
    zip -q other.zip notes.txt
    run 2 ccbsim signals other.zip
    stderr_has 'not a sigrok session'
}

test_a_damaged_session_is_refused() {
    hello | as_session bus.sr
    head -c 1000 bus.sr >cut.sr
    run 2 ccbsim signals cut.sr
    stderr_has 'damaged or cut short'
    zip -qd bus.sr logic-1-2
    run 2 ccbsim signals bus.sr
    stderr_has 'the archive lacks logic-1-2'
}

test_a_gzip_file_that_is_cut_short_is_refused() {
    hello | as vcd | gzip >bus.vcd.gz
    head -c -20 bus.vcd.gz >cut.vcd.gz
    run 2 ccbsim signals cut.vcd.gz
    stderr_has 'cut short'
}

test_too_many_signals_are_refused_under_a_cap() {
    awk 'BEGIN { for (i = 0; i <= 1000000; i++) print "$var wire 1 ! s $end" }' >wide.vcd
    run 2 capped 256 10 ccbsim signals wide.vcd
    stderr_has 'wide.vcd:1000001: more signals than the limit of 1000000'
    awk 'BEGIN { for (i = 0; i < 1025; i++) printf "0,"; print 0 }' >wide.csv
    run 2 capped 64 2 ccbsim signals wide.csv
    stderr_has 'more columns than the limit of 1024'
    awk 'BEGIN { for (i = 0; i < 300; i++) print "$scope module m $end" }' >deep.vcd
    run 2 capped 64 2 ccbsim signals deep.vcd
    stderr_has 'deep.vcd:257: $scope is nested deeper than the limit of 256'
}

# Seventeen blocks, each of which the archive's directory declares as nearly 4 GiB.
test_a_session_that_unpacks_to_too_much_is_refused_at_once() {
    echo 'wait 90000' | host | as_session bus.sr
    local entry
    for entry in $(LC_ALL=C grep -aobP 'PK\x01\x02' bus.sr | cut -d: -f1); do
        [ "$(tail -c +$((entry + 47)) bus.sr | head -c 5)" = logic ] || continue
        printf '\0\0\0\377' | dd of=bus.sr bs=1 seek=$((entry + 24)) conv=notrunc status=none
    done
    run 2 capped 64 2 ccbsim signals bus.sr
    stderr_has 'the samples unpack to more than the limit of 64 GiB'
}

run_tests "$@"
