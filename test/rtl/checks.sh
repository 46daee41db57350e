# The checks of the RTL can fail, and the docs give the cell counts of today.
. "$(dirname "$0")/../e2e/lib.sh"

# with_fault SUFFIX FROM TO: makes lc75857.SUFFIX from shared blocks in which FROM has become TO.
with_fault() {
    local blocks
    blocks=$(cd "$ROOT/rtl/blocks" && cat twin_pkg.sv $(ls | grep -v _pkg))
    [[ $blocks == *"$2"* ]] || fail "no block has '$2'"
    echo "${blocks/"$2"/"$3"}" >blocks.sv
    run 2 make -s -C "$ROOT" BUILD="$PWD" TWIN_BLOCKS="$PWD/blocks.sv" "$PWD/rtl/lc75857.$1"
}

# refutes ASSERTION FROM TO
refutes() {
    with_fault assertions "$2" "$3"
    stderr_matches "lc75857: not proved:.* $1"
}

stderr_matches() { file_matches "$STDERR" "$1"; }

test_two_selected_commons_are_refuted() {
    refutes one_common 'slot == common &&' 'slot >= common &&'
}

test_unequal_halves_are_refuted() {
    refutes opposite_halves 'second_half ? Low : High' 'High'
}

test_two_ks_pulses_at_once_are_refuted() {
    refutes one_ks "Rows'(1) << row_q" "Rows'(3) << row_q"
}

test_do_low_in_reset_is_refuted() {
    refutes no_request_in_reset 'data_out || !rst_ni' 'data_out'
}

# Such a chip would pass every assertion.
test_a_chip_that_never_asks_misses_a_cover() {
    with_fault covers 'data_out || !rst_ni' "1'b1"
    stderr_matches 'u_properties\.request\.reached'
}

test_a_latch_stops_synthesis() {
    with_fault cells "assign ks_o = rst_ni ? ks : '0;" 'always @* if (rst_ni) ks_o = ks;'
    stderr_has 'dlatch'
}

# To 2 percent, since a redrawn glyph or a corrected layout moves them a little.
test_the_docs_give_the_cell_counts() {
    sed -n '/^| twin | LUT4/,/^$/p' "$ROOT/docs/twins.md" | paste "$BUILD/rtl/cells.md" - |
        tr -d '|' | awk '
            $1 ~ /lc758/ && $1 == $6 {
                for (i = 2; i <= 5; i++) if ($(i + 5) < 0.98 * $i || $(i + 5) > 1.02 * $i) next
                good++
            }
            END { exit good != 4 }' ||
        fail "docs/twins.md should say:"$'\n'"$(<"$BUILD/rtl/cells.md")"
}

run_tests "$@"
