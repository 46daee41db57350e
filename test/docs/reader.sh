# The shell in which a page's blocks run. All runs as typed, but for what a test cannot do: change
# the system, open a window, or start the tests again.

# CI runs these itself, or they take minutes. Here they only have to exist.
GOALS_RUN_ELSEWHERE='test*|lint*|unit-*|e2e-*|docs-*|corpus-*|cosim*|lockstep*|prove*|synth*'
GOALS_TOO_LONG='bench*|fuzz*|mutants|coverage'
# These would change the system or the build under test. test/e2e/setup.sh covers `setup`.
GOALS_UNSAFE='setup|clean'

block() {
    echo "== the block at line $1"
}

exited() {
    [ "$1" = "$2" ] || fail "exit status $1, not $2"
}

run_c() {
    cc -std=c11 -Wall -Wextra -Werror -I"$ROOT/sim" "$1" "$BUILD/libccbsim.a" -lm -o "$1.out"
    "$1.out"
}

goal_exists() {
    { command make --print-data-base --question help || true; } | grep "^$1:" >/dev/null ||
        fail "make has no goal '$1'"
}

make() {
    local word kept=() goals=0 deferred=0
    for word; do
        if [[ $word == @($GOALS_RUN_ELSEWHERE|$GOALS_TOO_LONG|$GOALS_UNSAFE) && $* != *-C\ * &&
            $word != *=* && -d sim ]]; then
            goal_exists "$word"
            deferred=1
        else
            kept+=("$word")
            [[ $word == -* || $word == *=* ]] || goals=1
        fi
    done
    if ((goals || !deferred)); then
        command make "${kept[@]}"
    fi
}

sudo() {
    case "$1 $2" in
    "make "*) "$@" DESTDIR="$HOME/system" ;;
    "apt"*" install") [[ $3 != *.deb ]] || dpkg-deb --info "$3" ;;
    *) fail "the test does not know how to stand in for: sudo $*" ;;
    esac
}

gtkwave() {
    [ -s "$1" ] || fail "gtkwave: there is no $1"
}
