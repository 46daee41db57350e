# Lockstep can fail. lockstep.mk builds the LC75857's program twice more, with a fault on one side.
. "$(dirname "$0")/../e2e/lib.sh"

PROGRAMS=$BUILD/lockstep

# last_level SCOPE SIGNAL: in mismatch.vcd
last_level() {
    awk -v scope="$1" -v signal="$2" '
        $1 == "$scope" { here = $3 == scope }
        $1 == "$var" && here && $5 == signal { code = $4 }
        /^r/ && $2 == code { level = substr($1, 2) }
        END { print level }' mismatch.vcd
}

# finds_fault PROGRAM
finds_fault() {
    run 1 "$PROGRAMS/$1/lockstep" --cycles 1000000
    local pattern='MISMATCH with seed ([0-9]+) at [0-9]+ ps: (\w+) is ([0-9]+) in the twin, and ([0-9]+)'
    [[ $(<"$STDOUT") =~ $pattern ]] || fail "no seed, time and pin in: $(<"$STDOUT")"
    local message=${BASH_REMATCH[0]} seed=${BASH_REMATCH[1]} pin=${BASH_REMATCH[2]}
    equal "${BASH_REMATCH[3]}" "$(last_level twin "$pin")"
    equal "${BASH_REMATCH[4]}" "$(last_level model "$pin")"
    vcd2fst mismatch.vcd mismatch.fst
    fst2vcd mismatch.fst >again.vcd
    file_has again.vcd "COM4_S39"

    run 1 "$PROGRAMS/$1/lockstep" --cycles 1 --seed "$seed"
    stdout_has "$message"
    run 0 "$PROGRAMS/lc75857/lockstep" --cycles 1 --seed "$seed"
}

test_random_traffic_finds_a_fault_in_the_twin() {
    finds_fault faulty-twin
}

test_random_traffic_finds_a_fault_in_the_c_model() {
    finds_fault faulty-model
}

test_a_scenario_shows_which_side_is_late() {
    printf '%s\n' 'chip lc75857' 'power on' 'send 42 00*7 00' 'send 42 00*7 80' 'send 42 00*7 40' \
        'send 42 00*7 c0' 'press KD12' 'wait 700T' >key.ccb
    run 0 "$PROGRAMS/lc75857/lockstep" key.ccb
    stdout_has "4 transfers, 1 key requests"
    run 1 "$PROGRAMS/faulty-twin/lockstep" key.ccb
    stdout_matches "MISMATCH in key.ccb at [0-9]+ ps: DO is 12 in the twin, and 0 in the C model"
    run 1 "$PROGRAMS/faulty-model/lockstep" key.ccb
    stdout_matches "MISMATCH in key.ccb at [0-9]+ ps: DO is 0 in the twin, and 12 in the C model"
}

test_a_run_that_leaves_the_chip_idle_fails() {
    printf '%s\n' 'chip lc75886' 'power on' >other.ccb
    run 1 "$PROGRAMS/lc75857/lockstep" other.ccb
    stderr_has "never had the lc75857 at work"
}

run_tests "$@"
