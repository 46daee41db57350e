# Alters the models, one place at a time, and requires the tests to notice each alteration.
#
#     run.sh [PATTERN]      only the mutants whose file or text matches
#
# It works on a copy of the tree, so an interrupted run leaves no mutant behind. The exit status is
# 1 if a mutant survives, and 2 if the list or the unaltered tree is at fault. The variable LIST
# names another list than mutants.txt.
set -u
ROOT=$(cd "$(dirname "$0")/../.." && pwd)
LIST=${LIST:-$ROOT/test/mutants/mutants.txt}
TREE=$(cd "$ROOT" && realpath -m "${BUILD:-build}")/mutants
PATTERN=${1:-}
HANG_SECONDS=120
unset MAKEFLAGS MAKELEVEL MFLAGS BUILD

files=() first_tests=() olds=() news=() lines=()

give_up() {
    echo "$*" >&2
    exit 2
}

read_list() {
    local line number=0 file= first_test= old=
    while IFS= read -r line; do
        number=$((number + 1))
        case $line in
        '' | '#'*) ;;
        '- '*) old=${line:2} ;;
        '+ '*)
            [ -n "$old" ] || give_up "$LIST:$number: no line with - comes before this"
            if [[ "$file $old ${line:2}" =~ $PATTERN ]]; then
                files+=("$file") first_tests+=("$first_test")
                olds+=("$old") news+=("${line:2}") lines+=("$number")
            fi
            ;;
        *)
            read -r file first_test <<<"$line"
            old=
            ;;
        esac
    done <"$LIST"
    [ ${#files[@]} -gt 0 ] || give_up "$LIST: no mutant matches '$PATTERN'"
}

require_one_match_each() {
    local i text stale=0
    for i in "${!files[@]}"; do
        text=$(<"$ROOT/${files[i]}")
        [[ $text == *"${olds[i]}"* && ${text#*"${olds[i]}"} != *"${olds[i]}"* ]] && continue
        echo "$LIST:${lines[i]}: ${files[i]} does not have this exactly once: ${olds[i]}" >&2
        stale=1
    done
    [ $stale = 0 ] || exit 2
}

# Only what differs is copied, so that a second run builds next to nothing.
copy_tree() {
    local file
    mkdir -p "$TREE" && cd "$ROOT" || exit 2
    find Makefile models sim test traces -type f | sort >"$TREE/sources"
    while IFS= read -r file; do
        cmp -s "$file" "$TREE/$file" || cp --parents "$file" "$TREE"
    done <"$TREE/sources"
    cd "$TREE" || exit 2
    find Makefile models sim test traces -type f | sort | comm -23 - sources | xargs -r -d '\n' rm
}

build() {
    make -s -j"$(nproc)" CFLAGS=-O1 "$@" >log 2>&1
}

# A test is check-CHIP, unit-AREA or e2e-AREA.
program_of() {
    case $1 in
    unit-*) echo "build/test/unit/test_${1#unit-}" ;;
    *) echo build/ccbsim ;;
    esac
}

passes() {
    local command
    case $1 in
    check-*) command=(build/ccbsim check --quiet "${1#check-}") ;;
    unit-*) command=("$(program_of "$1")") ;;
    e2e-*) command=(bash "test/e2e/${1#e2e-}.sh") ;;
    esac
    timeout $HANG_SECONDS "${command[@]}" >log 2>&1
}

list_tests() {
    build build/ccbsim || give_up "$(<log)"
    tests=($(build/ccbsim chips | sed -n 's/^\(lc[0-9]*\) .*/check-\1/p')
        $(printf '%s\n' test/unit/test_*.c | sed 's/.*test_\(.*\)\.c/unit-\1/') e2e-scenario)
}

require_a_clean_start() {
    local test
    for test in ${first_tests[*]}; do
        [[ " ${tests[*]} " == *" $test "* ]] || give_up "$LIST: there is no test $test"
    done
    for test in "${tests[@]}"; do
        build "$(program_of "$test")" && passes "$test" ||
            give_up "$test fails without any mutant:"$'\n'"$(tail -n 20 log)"
    done
}

# Sets `killer` to the first test that fails, or to nothing.
try_mutant() {
    local i=$1 text test
    cp "${files[i]}" original
    text=$(<original)
    printf '%s\n' "${text/"${olds[i]}"/"${news[i]}"}" >"${files[i]}"
    killer=
    for test in ${first_tests[i]} "${tests[@]}"; do
        build "$(program_of "$test")" ||
            give_up "$LIST:${lines[i]}: this does not build:"$'\n'"$(<log)"
        passes "$test" || killer=$test
        [ -z "$killer" ] || break
    done
    cp original "${files[i]}"
}

read_list
require_one_match_each
copy_tree
list_tests
require_a_clean_start

survivors=0
for i in "${!files[@]}"; do
    try_mutant "$i"
    printf '%-16s %s: %s  ->  %s\n' "${killer:-SURVIVED}" "${files[i]}" "${olds[i]}" "${news[i]}"
    [ -n "$killer" ] || survivors=$((survivors + 1))
done
echo "${#files[@]} mutants: $((${#files[@]} - survivors)) caught, $survivors survived"
[ $survivors = 0 ]
