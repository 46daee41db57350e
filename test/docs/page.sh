# page.sh PAGE: runs a page's blocks in order, in one shell, in a copy of the built checkout.
#
#   ```sh    is run. A line that has to fail ends in `# exits 1`.
#   ```ccb   has to pass `ccbsim run`.
#   ```c     is compiled and run, if it has a main().
#
# A block whose first line is a comment with just a file name is saved under that name.
. "$(dirname "$0")/../e2e/lib.sh"

PAGE=$1
SUITE=docs/$(basename "$PAGE" .md)

test_the_examples_run() {
    BLOCKS=$PWD/blocks
    HOME=$PWD/home
    mkdir "$BLOCKS" "$HOME" checkout
    (cd "$ROOT" && awk -v blocks="$BLOCKS" -f test/docs/blocks.awk "$PAGE") >script
    (cd "$ROOT" && tar -c --format=posix --exclude=./build --exclude=./.git .) | tar -x -C checkout
    ln -s "$BUILD" checkout/build
    cd checkout
    . "$ROOT/test/docs/reader.sh"
    . ../script
}

test_the_links_lead_somewhere() {
    cd "$(dirname "$ROOT/$PAGE")"
    local target
    for target in $(grep -oP '\]\(\K[^)#:]+(?=[)#])' "$ROOT/$PAGE" || true); do
        [ -e "$target" ] || fail "$PAGE links to $target, which does not exist"
    done
}

run_tests
