# `make setup`, against stand-ins for apt-get, dpkg-query, id and sudo that only keep a log.
. "$(dirname "$0")/lib.sh"

stand_in() {
    printf '#!/bin/sh\n%s\n' "$2" >"bin/$1"
    chmod +x "bin/$1"
}

# machine USER_ID MISSING_PACKAGE...
machine() {
    mkdir bin
    touch log
    stand_in id "echo $1"
    shift
    printf '%s\n' "$@" >missing
    stand_in dpkg-query "! grep -qx \"\$3\" '$PWD/missing' && echo installed"
    stand_in apt-get "echo \"apt-get \$*\" >>'$PWD/log'"
    stand_in sudo "echo sudo >>'$PWD/log'; exec \"\$@\""
    PATH=$PWD/bin:$PATH
    printf '%s\n' 'PACKAGES_probe = $(PACKAGES_$(LIKE))' "probe: ; @echo probe >>'$PWD/log'" >probe.mk
}

# `probe` is a quick goal that needs what the goal LIKE needs.
make_here() {
    make -C "$ROOT" -f Makefile -f "$PWD/probe.mk" BUILD="$PWD/build" "$@"
}

test_the_demo_gets_only_what_it_lacks() {
    machine 0 libzip-dev check jq
    run 0 make_here setup probe LIKE=demo
    file_matches log ' install -y --no-install-recommends libzip-dev$'
    file_lacks log sudo
}

test_the_tests_get_more() {
    machine 0 libzip-dev check jq gcovr
    run 0 make_here setup probe PACKAGES_probe='$(call goal_packages,test)'
    file_matches log ' --no-install-recommends check jq libzip-dev$'
}

test_nothing_runs_before_the_packages_are_there() {
    machine 1000 libzip-dev
    run 0 make_here -j4 probe setup
    equal "sudo update sudo install probe" "$(grep -oE 'sudo|update|install |probe' log | xargs)"
}

test_nothing_missing_means_no_apt() {
    machine 1000
    run 0 make_here setup
    same_files /dev/null log
}

test_a_dry_run_installs_nothing() {
    machine 0 libzip-dev
    run 0 make_here -n setup
    same_files /dev/null log
}

test_a_failed_installation_stops_the_goals() {
    machine 0 libzip-dev
    stand_in apt-get 'exit 100'
    run 2 make_here setup probe
    file_lacks log probe
}

test_plain_make_says_what_is_missing_and_installs_nothing() {
    machine 0 gcc libzip-dev
    run 2 make_here CC=false
    stderr_has "These Debian packages are missing: gcc libzip-dev"
    stderr_has "'make setup all' installs them"
    same_files /dev/null log
}

run_tests "$@"
