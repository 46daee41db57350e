# The command line, and the commands `chips` and `rules`.
. "$(dirname "$0")/lib.sh"

test_version() {
    run 0 ccbsim --version
    stdout_matches '^ccbsim [0-9]+\.[0-9]+\.[0-9]+$'
}

test_every_command_has_help_that_fits_a_terminal() {
    local command
    for command in run replay signals measure check chips rules; do
        run 0 ccbsim --help
        stdout_matches "^  $command +[a-z]"
        run 0 ccbsim $command --help
        stdout_has "Usage: ccbsim $command"
        equal "" "$(sed '/^Examples:/,$d' "$STDOUT" | grep -e '.\{81\}' -e ' $')"
        ccbsim help $command >same
        same_files "$STDOUT" same
    done
}

# refused MESSAGE ARGUMENT...
refused() {
    run 2 ccbsim "${@:2}"
    stderr_has "$1"
    same_files /dev/null "$STDOUT"
}

test_mistakes_are_named() {
    refused "Usage: ccbsim COMMAND"
    refused "unknown command 'rnu'; did you mean 'run'?" rnu
    refused "unknown option '--layuot'; did you mean '--layout'?" chips --layuot=x
    refused "unknown option '-json'; did you mean '--json'?" run x -json
    refused "--layout needs a value" chips lc75886 --layout
    refused "-o needs a value" run x -o --json
    refused "--dump-layout takes no value" chips lc75886 --dump-layout=yes
    refused "missing SCENARIO" run
    refused "unexpected argument 'b'" chips a b
    refused "unknown chip '--help'" chips -- --help
    refused "unknown chip '75886'; did you mean 'lc75886'?" chips 75886
    refused "--until: '5' is not a time" replay x --chip lc75886 --until 5
    refused 'no\x1b[2Jsuch: cannot open' run $'no\e[2Jsuch'
    refused ".: cannot read: Is a directory" run .
}

test_chips_lists_them_all() {
    run 0 ccbsim chips
    equal "lc75812 lc75853 lc75854 lc75857 lc75886 lc75890" \
        "$(grep -o '^lc[0-9]*' "$STDOUT" | sort | xargs)"
}

# The figures are those of the LC75886PW's datasheet.
test_a_chip_shows_pins_limits_layout_and_grades() {
    run 0 ccbsim chips LC75886PW
    stdout_has "KS1/S55"
    stdout_matches 'write +42H'
    stdout_matches 'read +43H'
    stdout_matches 'VDET +2.3 V'
    stdout_matches 'tds +at least 160 ns'
    stdout_has "PARTLY ASSUMED"
    sed -n '/^Facts about/,/^Facts that/p' "$STDOUT" >facts
    file_matches facts '^  assumed +[A-Za-z]'
}

test_every_dumped_layout_loads_again() {
    local chip
    for chip in lc75886 lc75857 lc75890 lc75854 lc75853; do
        ccbsim chips $chip --dump-layout >dumped
        same_files "$ROOT/models/data/$chip.layout" dumped
        sed 's/$/\r/' dumped | iconv -t UTF-16 | gzip |
            ccbsim chips $chip --layout - --dump-layout >again
        same_files dumped again
    done
}

test_an_edited_layout_is_shown_or_refused() {
    ccbsim chips lc75886 --dump-layout | grep '^lc' | sed 's/KSC S0/S0 KSC/' >mine.layout
    run 0 ccbsim chips lc75886 --layout mine.layout
    stdout_has "Layout, from mine.layout"
    stdout_has "S0 KSC"
    sed -i '2s/FC0-2/FX0-2/' mine.layout
    refused "mine.layout:2: " chips lc75886 --layout mine.layout
    refused "has no layout" chips lc75812 --dump-layout
    refused "missing NAME" chips --layout mine.layout
}

test_rules_lists_them_all() {
    run 0 ccbsim rules
    equal "tds tdh tcp tcs tch tphi-high tphi-low inh-pulse length address direction fixed-bit \
reserved-code refresh-time busy instruction-order undefined-memory unknown-glyph \
read-without-request contention supply-ramp supply-order supply-range clock-range clock-stopped \
floating-input" "$(grep -o '^[a-z-]\+' "$STDOUT" | xargs)"
}

run_tests "$@"
