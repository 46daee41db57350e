# Panel files and pictures.
. "$(dirname "$0")/lib.sh"

STEREO=$ROOT/traces/stereo.panel

# The display bits that the stereo sends once it has started.
stereo_scenario() {
    cat <<END
chip lc75853
power on
light D29 D31-33 D35-37 D39 D40 D42 D47-49 D51 D53 D55 D57 D86 D87 D95 D101 D102 D104
update
END
}

# red PICTURE X Y: from 205 for the background down to 16 for black.
red() {
    pngtopnm "$1" | pamcut "$2" "$3" 1 1 | pnmtoplainpnm | awk 'END { print $1 }'
}

svg_texts() {
    xmllint --xpath '//*[local-name()="text"]/text()' "$1"
}

test_the_stereo_reads_as_a_person_would() {
    { stereo_scenario; echo 'expect text "FM 1 CH 1 87.9"'; echo 'expect lit FM CH'; } >s.ccb
    run 0 ccbsim run s.ccb --panel "$STEREO"
    stdout_has 'FM 1 CH 1 87.9'
    stdout_matches '^ *FM +CH +━━━ +━━━$'
    stdout_lacks 'not on the panel'
    run 0 ccbsim run s.ccb --panel "$STEREO" --json
    equal 'FM 1 CH 1 87.9' "$(jq -r '.chips[0].text' "$STDOUT")"
}

test_the_real_capture_shows_the_same() {
    needs_shared
    run 0 ccbsim replay "$SHARED/captures/lc75853-startup.sr" --chip lc75853 --panel "$STEREO" --json
    equal 'FM 1 CH 1 87.9' "$(jq -r '.chips[0].text' "$STDOUT")"
}

test_the_pictures_in_the_docs_are_current() {
    stereo_scenario >s.ccb
    run 0 ccbsim run s.ccb --panel "$STEREO" --picture stereo.png
    run 0 ccbsim run "$ROOT/traces/lc75812-example.ccb" --picture lc75812.png
    for name in stereo lc75812; do
        pngtopnm $name.png >$name.new
        pngtopnm "$ROOT/docs/$name.png" >$name.docs
        same_files $name.new $name.docs
    done
}

test_a_panel_as_windows_saves_it_draws_the_same() {
    stereo_scenario >s.ccb
    sed 's/"DISC IN"/“DISC IN”/; s/=/ = /g; s/$/\r/' "$STEREO" | iconv -t UTF-16 >saved.panel
    run 0 ccbsim run s.ccb --panel "$STEREO" --picture clean.svg
    run 0 ccbsim run s.ccb --panel saved.panel --picture saved.svg
    same_files clean.svg saved.svg
}

test_a_bad_panel_leaves_the_old_picture() {
    stereo_scenario >s.ccb
    printf 'icon FM D104\nicon AM D127\n' >bad.panel
    echo old >s.png
    run 2 ccbsim run s.ccb --panel bad.panel --picture s.png
    stderr_has 'bad.panel:2: the lc75853 shows no D127'
    equal old "$(cat s.png)"
}

test_a_name_stays_text_in_svg() {
    stereo_scenario >s.ccb
    echo 'icon "</text><a>&é" D104' >odd.panel
    run 0 ccbsim run s.ccb --panel odd.panel --picture s.svg
    equal '</text><a>&é' "$(xmllint --xpath 'string(//*[local-name()="text"])' s.svg)"
}

test_the_grid_has_labels_and_one_dark_cell() {
    printf 'chip lc75886\npower on\nlight S2/COM3\nupdate\n' >s.ccb
    run 0 ccbsim run s.ccb --picture s.svg --picture s.png
    equal "$(printf 'COM%s\n' 1 2 3 4; printf 'S%s\n' 1 2)" "$(svg_texts s.svg | head -n 6)"
    equal 1 "$(grep -c '#101814' s.svg)"
    equal 16 "$(red s.png 88 96)"
    [ "$(red s.png 88 68)" -gt 180 ]
    [ "$(red s.png 60 96)" -gt 180 ]
    # The top of the S in "S1".
    [ "$(red s.png 53 16)" -lt 100 ]
}

test_a_lower_contrast_gives_paler_dots() {
    printf 'chip lc75812\npower on\nprint "H"\n' >full.ccb
    printf 'chip lc75812\npower on\nset CTC=1 CT3=1\nprint "H"\n' >pale.ccb
    run 0 ccbsim run full.ccb --picture full.png
    run 0 ccbsim run pale.ccb --picture pale.png
    local full pale unlit
    full=$(red full.png 20 35) pale=$(red pale.png 20 35) unlit=$(red pale.png 30 35)
    [ $((full + 30)) -lt "$pale" ]
    [ $((pale + 30)) -lt "$unlit" ]
}

test_a_dark_picture_says_why() {
    printf 'chip lc75886\npower on\nset SC=1\nupdate\n' >s.ccb
    run 0 ccbsim run s.ccb --picture s.svg
    file_has s.svg 'SC=1'
}

test_without_utf8_the_matrix_is_ascii() {
    printf 'chip lc75812\npower on\nprint "HL"\n' >s.ccb
    run 0 env LC_ALL=C ccbsim run s.ccb
    stdout_has '|##### #     '
    stdout_has '|#   # ##### '
    equal 0 "$(LC_ALL=C tr -d '\n -~' <"$STDOUT" | wc -c)"
}

run_tests "$@"
