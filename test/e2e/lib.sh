# What the end-to-end tests share. A test file is a bash script:
#
#     . "$(dirname "$0")/lib.sh"
#
#     test_a_misspelt_command_gets_the_nearest() {
#         run 2 ccbsim rnu
#         stderr_has "did you mean 'run'?"
#     }
#
#     run_tests "$@"
#
# Each test_* function runs under `set -e`, in an empty folder of its own, with the built commands
# on PATH. Arguments name the tests to run; without any, all run.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
BUILD=$(cd "$ROOT" && realpath -m "${BUILD:-build}")
SHARED=$ROOT/../shared
PATH=$BUILD:$PATH
SKIP_STATUS=77
export LC_ALL=C.UTF-8
unset MAKEFLAGS MAKELEVEL MFLAGS

fail() {
    echo "$*" >&2
    exit 1
}

skip() {
    echo "$*" >&2
    exit $SKIP_STATUS
}

# Other people's captures and samples are not part of the project.
needs_shared() {
    [ -d "$SHARED" ] || skip "../shared is absent"
}

# run STATUS COMMAND...: leaves its output in the files $STDOUT and $STDERR.
run() {
    local expected=$1 status=0
    shift
    "$@" >"$STDOUT" 2>"$STDERR" || status=$?
    [ "$status" = "$expected" ] ||
        fail "$*: exit status $status, not $expected"$'\n'"$(tail -n 20 "$STDOUT" "$STDERR")"
}

# capped MIB SECONDS COMMAND...: with a cap on memory and on processor time. A sanitizer reserves
# terabytes and is slow, so there the cap on memory is off and the other is wider.
capped() (
    if [ -n "${SANITIZED:-}" ]; then
        ulimit -t $(($2 * 10))
    else
        ulimit -v $(($1 * 1024)) -t "$2"
    fi
    shift 2
    exec "$@"
)

# with_disk_of KIB COMMAND...: no file may grow beyond that. The counts of `make coverage` would be
# cut short too, so they go elsewhere.
with_disk_of() (
    export GCOV_PREFIX=$SCRATCH/gcov
    ulimit -f "$1"
    "${@:2}"
)

file_has() {
    grep -qF -- "$2" "$1" || fail "${1##*/} lacks '$2':"$'\n'"$(head -n 40 "$1")"
}

file_lacks() {
    [ -e "$1" ] || fail "$1 does not exist"
    ! grep -F -- "$2" "$1" >&2 || fail "${1##*/} has '$2'"
}

# Takes an extended regular expression.
file_matches() {
    grep -qE -- "$2" "$1" || fail "${1##*/} does not match '$2':"$'\n'"$(head -n 40 "$1")"
}

stdout_has() { file_has "$STDOUT" "$1"; }
stdout_lacks() { file_lacks "$STDOUT" "$1"; }
stdout_matches() { file_matches "$STDOUT" "$1"; }
stderr_has() { file_has "$STDERR" "$1"; }
stderr_is_empty() { same_files /dev/null "$STDERR"; }

# equal EXPECTED ACTUAL
equal() {
    [ "$1" = "$2" ] || fail "expected '$1', got '$2'"
}

same_files() {
    cmp -s "$1" "$2" || fail "$1 and $2 differ:"$'\n'"$(diff "$1" "$2" | head -n 20)"
}

absent() {
    [ ! -e "$1" ] || fail "$1 exists"
}

run_one_test() (
    STDOUT=$SCRATCH/$1.stdout
    STDERR=$SCRATCH/$1.stderr
    mkdir "$SCRATCH/$1" && cd "$SCRATCH/$1" || exit
    set -eE
    trap 'echo "line $LINENO failed: $BASH_COMMAND" >&2' ERR
    "$1"
)

run_tests() {
    local area name passed=0 failed=0 skipped=
    area=${SUITE:-$(basename "$(dirname "$0")")/$(basename "$0" .sh)}
    SCRATCH=$(mktemp -d) || exit
    trap 'rm -rf "$SCRATCH"' EXIT
    for name in ${*:-$(compgen -A function test_)}; do
        # Not in an `if`, which would switch `set -e` off.
        run_one_test "$name" >"$SCRATCH/log" 2>&1 </dev/null
        case $? in
        0) passed=$((passed + 1)) ;;
        "$SKIP_STATUS")
            skipped=$((skipped + 1))
            echo "$area: SKIP $name: $(tail -n 1 "$SCRATCH/log")"
            ;;
        *)
            failed=$((failed + 1))
            echo "$area: FAIL $name"
            tail -n 60 "$SCRATCH/log" | sed 's/^/    /'
            ;;
        esac
    done
    echo "$area: $passed passed, $failed failed${skipped:+, $skipped skipped}"
    [ "$failed" = 0 ] && [ $((passed + skipped)) -gt 0 ]
}
