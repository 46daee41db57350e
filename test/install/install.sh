# From a clone, the tarball and the Debian package, with the source gone, a user who is not root can
# run a scenario, link to the library and co-simulate.
. "$(dirname "$0")/../e2e/lib.sh"

VERSION=$(sed -n 's/^#define CCB_VERSION "\(.*\)"/\1/p' "$ROOT/sim/ccbsim.h")

# Nothing of the checkout or of root's environment is in reach of this user.
as_user() {
    local drop_root=()
    if [ "$(id -u)" = 0 ]; then
        chmod a+x "$SCRATCH"
        chown -R nobody "$HERE"
        drop_root=(setpriv --reuid=nobody --regid="$(id -g nobody)" --clear-groups)
    fi
    "${drop_root[@]}" env -i HOME="$HERE" PATH="$HERE/prefix/bin:/usr/local/bin:/usr/bin:/bin" \
        PKG_CONFIG_PATH="$HERE/prefix/lib/pkgconfig" "$@"
}

runs_a_scenario() {
    run 0 as_user ccbsim run "$HERE/prefix/share/ccbsim/traces/lc75812-example.ccb" -o example.vcd
    stdout_has "SANYO LSI LC"
    file_has example.vcd COM1
    run 0 as_user ccbsim-avr --version
}

# links COMPILER SOURCE [--static]
links() {
    cp "$ROOT/test/install/user.c" "$2"
    run 0 as_user sh -c "$1 -Wall -Werror $2 ${3-} \$(pkg-config ${3-} --cflags --libs ccbsim) -o user"
    run 0 as_user ./user
    stdout_has "COM1 0, COM2 1"
}

cosimulates() {
    cp -r "$HERE/prefix/share/ccbsim/examples/cosim" .
    local simulator
    for simulator in icarus verilator; do
        run 0 as_user make -C cosim $simulator
        stdout_has PASS
    done
}

is_usable() (
    cd "$(mktemp -d -p "$HERE")"
    runs_a_scenario
    links cc user.c --static
    links cc user.c
    links c++ user.cpp
    run 0 as_user ldd user
    stdout_has "$HERE/prefix/lib/libccbsim.so.${VERSION%%.*}"
    cosimulates
)

# The repository is made from the tarball, so that the test sees changes that are not committed yet.
# Without its .git the clone is the tarball again, so one build proves both.
clone_the_tarball() {
    mkdir tarball
    run 0 make -C "$ROOT" dist BUILD="$HERE"
    tar -xzf "ccbsim-$VERSION.tar.gz" -C tarball --strip-components=1 --no-same-owner
    run 0 as_user sh -ec 'cd tarball; git init; git add .
        git -c user.name=test -c user.email=test@localhost commit -m source'
    run 0 as_user git clone "file://$HERE/tarball" source
    rm -rf tarball/.git source/.git
    run 0 diff -r tarball source
}

# With clang, as the other tests use gcc. Optimisation would only make the build slower. The package
# gets a prefix in this folder, as a test may not install into the system.
test_source_and_package_work_without_the_checkout() {
    HERE=$PWD
    clone_the_tarball
    local make=(as_user make -C source -j2 CC=clang CFLAGS=-O0)
    run 0 "${make[@]}" demo
    stdout_has '" SANYO LSI LC"'
    stdout_has "gtkwave build/lc75812-example.gtkw"
    run 0 "${make[@]}" install PREFIX="$HERE/prefix"
    run 0 "${make[@]}" deb DEB_PREFIX="$HERE/prefix"
    mv source/build/ccbsim_"$VERSION"_*.deb ccbsim.deb
    rm -rf tarball source
    is_usable

    run 0 dpkg-deb --field ccbsim.deb Depends
    stdout_matches 'libc6.*libjansson.*libzip'
    rm -rf prefix
    dpkg-deb --extract ccbsim.deb unpacked
    mv "unpacked$HERE/prefix" prefix
    is_usable
}

exports_only_ccb() {
    run 0 nm --defined-only --extern-only --just-symbols "$@"
    stdout_has ccb_new
    equal "" "$(grep -v '^ccb_' "$STDOUT")"
}

test_a_staged_install_is_tidy_and_uninstalls() {
    local make=(make -C "$ROOT" BUILD="$(realpath --relative-base="$ROOT" "$BUILD")"
        DESTDIR="$PWD/stage" PREFIX=/opt/lcd)
    local prefix=stage/opt/lcd
    mkdir -p $prefix/bin
    touch $prefix/bin/other
    (umask 077 && run 0 "${make[@]}" install)
    equal "" "$(find stage ! -perm -o+r)"

    exports_only_ccb $prefix/lib/libccbsim.a
    exports_only_ccb --dynamic $prefix/lib/libccbsim.so
    run 0 readelf --dynamic $prefix/lib/libccbsim.so
    stdout_has "soname: [libccbsim.so.${VERSION%%.*}]"
    equal "" "$(grep NEEDED "$STDOUT" | grep -v 'lib[cm]\.so')"

    equal "" "$(grep -rIl "$PWD" stage)"
    run 0 pkg-config --variable=hdldir $prefix/lib/pkgconfig/ccbsim.pc
    stdout_has /opt/lcd/lib/ccbsim
    run 0 man --warnings -l $prefix/share/man/man1/ccbsim.1
    stderr_is_empty
    stdout_has "ccbsim replay CAPTURE"
    stdout_has "--dump-layout"

    run 2 "${make[@]}" uninstall PREFIX="/opt/lcd $PWD/drivers"
    stderr_has "PREFIX cannot hold a blank"
    run 0 "${make[@]}" uninstall
    equal $prefix/bin/other "$(find stage ! -type d)"
}

run_tests "$@"
