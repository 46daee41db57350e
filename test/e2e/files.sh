# An output appears whole or not at all, and an input past a limit is refused at once.
. "$(dirname "$0")/lib.sh"

# Its trace is far larger than a pipe's buffer.
scenario() {
    printf '%s\n' 'chip lc75886' 'power on' 'send 42 ff 00 00 00 00 00 00 00 00' \
        'send 42 00 00 00 00 00 00 00 00 80' 'send 42 00 00 00 00 00 00 00 00 40' \
        'send 42 00 00 00 00 00 00 00 00 c0' "wait ${1:-2s}" >a.ccb
}

only_files() {
    equal "$*" "$(ls -A | xargs)"
}

test_a_full_disk_keeps_the_good_file() {
    scenario
    local name
    for name in a.vcd a.fst; do
        echo good >$name
        run 2 with_disk_of 1 ccbsim run a.ccb -o $name
        stderr_has "$name: cannot write"
        equal good "$(cat $name)"
        only_files a.ccb $name
        rm $name
    done
    echo good >a.png
    run 2 with_disk_of 1 ccbsim run a.ccb --picture a.png
    equal good "$(cat a.png)"
}

test_a_full_device_is_an_error() {
    scenario
    ln -s /dev/full full.vcd
    run 2 ccbsim run a.ccb -o full.vcd
    stderr_has "full.vcd: cannot write: No space left on device"
    local command
    for command in --help "chips --help" "chips lc75886" "run a.ccb" "run a.ccb --json"; do
        run 2 sh -c "ccbsim $command >/dev/full"
        stderr_has "cannot write"
    done
}

test_a_closed_pipe_ends_a_long_run() {
    scenario 24h
    run 2 capped 200 10 bash -o pipefail -c 'ccbsim run a.ccb -o - | head -c 1'
    stderr_has "<stdout>: cannot write: Broken pipe"
}

test_an_unwritable_path_is_an_error() {
    scenario
    mkdir folder.vcd
    run 2 ccbsim run a.ccb -o nowhere/a.vcd
    stderr_has "nowhere/a.vcd: cannot write: No such file or directory"
    run 2 ccbsim run a.ccb -o folder.vcd
    stderr_has "folder.vcd: cannot write: Is a directory"
    only_files a.ccb folder.vcd
}

test_a_read_only_file_is_kept() {
    scenario
    echo good >a.vcd
    chmod a-w a.vcd
    local plain_user=()
    [ "$(id -u)" != 0 ] || plain_user=(setpriv --bounding-set=-dac_override --inh-caps=-all)
    run 2 "${plain_user[@]}" ccbsim run a.ccb -o a.vcd
    stderr_has "a.vcd: cannot write: Permission denied"
    equal good "$(cat a.vcd)"
}

test_an_input_is_never_overwritten() {
    scenario
    cp a.ccb in.vcd
    ln -s in.vcd soft.vcd
    ln in.vcd hard.vcd
    local name
    for name in in.vcd ./in.vcd soft.vcd hard.vcd; do
        run 2 ccbsim run in.vcd -o $name
        stderr_has "is both an input and an output"
    done
    run 2 ccbsim run - -o in.vcd <in.vcd
    same_files a.ccb in.vcd

    ccbsim chips lc75886 --dump-layout >b.gtkw
    run 2 ccbsim run a.ccb --layout b.gtkw -o b.vcd
    stderr_has "b.gtkw: is both an input and an output"
    absent b.vcd
}

test_the_other_commands_have_the_same_guards() {
    scenario 50ms
    run 0 ccbsim run a.ccb -o a.vcd
    cp a.vcd before
    run 2 ccbsim replay a.vcd --chip lc75886 -o a.vcd
    stderr_has "a.vcd: is both an input and an output"
    run 2 with_disk_of 1 ccbsim check lc75853 --junit a.vcd
    stderr_has "a.vcd: cannot write"
    same_files before a.vcd

    ccbsim chips lc75853 --dump-layout >a.layout
    run 2 ccbsim check lc75853 --layout a.layout --junit a.layout
    stderr_has "a.layout: is both an input and an output"
    local command
    for command in rules "signals a.vcd" "replay a.vcd --chip lc75886" \
        "measure a.vcd --chip lc75886" "check lc75853 --json"; do
        run 2 sh -c "ccbsim $command >/dev/full"
        stderr_has "cannot write"
    done
}

test_two_outputs_cannot_share_a_name() {
    scenario
    run 2 ccbsim run a.ccb --picture a.svg --picture ./a.svg
    stderr_has "is named for two outputs"
    only_files a.ccb
}

test_links_and_modes_stay() {
    scenario 10ms
    echo old >real.vcd
    chmod 640 real.vcd
    ln -s real.vcd link.vcd
    (umask 022 && run 0 ccbsim run a.ccb -o link.vcd)
    equal real.vcd "$(readlink link.vcd)"
    file_has real.vcd COM1
    equal "640 644" "$(stat -c %a real.vcd link.gtkw | xargs)"
}

test_streams_get_the_same_bytes_as_a_file() {
    scenario 10ms
    run 0 ccbsim run a.ccb -o a.vcd
    local name
    for name in - /dev/stdout; do
        run 0 ccbsim run a.ccb -o $name
        same_files a.vcd "$STDOUT"
    done
    mkfifo fifo.vcd
    timeout 60 cat fifo.vcd >copy &
    run 0 ccbsim run a.ccb -o fifo.vcd
    wait $!
    same_files a.vcd copy
    run 0 ccbsim run a.ccb -o /dev/null
    only_files a.ccb a.gtkw a.vcd copy fifo.vcd
}

test_endless_input_is_refused_in_little_time_and_memory() {
    run 2 capped 200 5 ccbsim run /dev/zero
    stderr_has "/dev/zero:1: this is not text"
    run 2 capped 200 5 sh -c "tr '\\0' x </dev/zero | ccbsim run -"
    stderr_has "<stdin>:1: the line is longer than the limit of 1 MiB"
    run 2 capped 200 5 sh -c "yes '# a comment' | ccbsim run -"
    stderr_has "<stdin>: is larger than the limit of 16 MiB"
    run 2 capped 200 5 sh -c "yes '# a comment' | gzip -1 | ccbsim chips lc75886 --layout -"
    stderr_has "<stdin>: unpacks to more than the limit of 16 MiB"
}

test_every_kind_of_input_has_those_limits() {
    scenario
    echo 'chip lc75812' >dots.ccb
    local command
    for command in "run a.ccb --layout -" "run a.ccb --panel -" "run dots.ccb --font -" \
        "signals -" "replay - --chip lc75886" "measure - --chip lc75886"; do
        run 2 capped 200 5 sh -c "tr '\\0' x </dev/zero | ccbsim $command"
        stderr_has "<stdin>:1: the line is longer than the limit of 1 MiB"
    done
    for command in "run a.ccb --panel -" "run dots.ccb --font -"; do
        run 2 capped 200 5 sh -c "yes '# a comment' | ccbsim $command"
        stderr_has "<stdin>: is larger than the limit of 16 MiB"
    done
}

test_no_time_on_the_command_line_wraps() {
    scenario
    local time
    for time in 2401h 9223373s 18446744073709551617ps 1e9999s; do
        run 2 capped 200 1 ccbsim run a.ccb -o a.vcd --to $time
        stderr_has "--to: '$time' is longer than the limit of 100 days"
    done
}

run_tests "$@"
