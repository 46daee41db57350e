#!/bin/sh
# deb.sh ROOT VERSION MAINTAINER: turns a staged installation into the tree of a Debian package.
set -eu
umask 022
cd "$1"
version=$2
maintainer=$3

binaries=$(find "$PWD" -type f \( -path '*/bin/ccbsim*' -o -name '*.so*' -o -name '*.vpi' \))
echo "$binaries" | xargs -d '\n' strip --strip-unneeded
find . -name ccbsim.1 -execdir sh -c \
    'gzip -9n ccbsim.1 && rm ccbsim-avr.1 && ln -s ccbsim.1.gz ccbsim-avr.1.gz' \;

mkdir DEBIAN
find . -name DEBIAN -prune -o -type f -printf '%P\n' | sort | xargs -d '\n' md5sum >DEBIAN/md5sums
echo "libccbsim ${version%%.*} ccbsim (>= $version)" >DEBIAN/shlibs
echo "activate-noawait ldconfig" >DEBIAN/triggers

# dpkg-shlibdeps wants to be run in a source package. The plug-ins' open symbols are the simulator's.
mkdir -p ../debian
echo "Source: ccbsim" >../debian/control
depends=$(cd .. && echo "$binaries" | xargs -d '\n' dpkg-shlibdeps -O --warnings=0)

cat >DEBIAN/control <<END
Package: ccbsim
Version: $version
Architecture: $(dpkg --print-architecture)
Maintainer: $maintainer
Installed-Size: $(du -sk . | cut -f 1)
Depends: ${depends#shlibs:Depends=}
Recommends: gtkwave
Suggests: pkg-config, iverilog, verilator, libsystemc-dev, gcc-avr
Section: electronics
Priority: optional
Description: cycle-level simulator of the Sanyo/onsemi LCD drivers on the CCB bus
 Simulates the LC75886, LC75857, LC75890 and LC75812 from scenarios, captures
 and AVR firmware, and writes their waveforms. Includes the C library, and
 models for Verilator, Icarus Verilog and SystemC.
END
