#!/bin/sh
# usage: prove.sh assertions|covers TWIN LOG SOURCE...
#
# assertions  proves them by induction, for every sequence of inputs
# covers      runs the witness, and fails unless it reaches each cover
set -eu

mode=$1 twin=$2 log=$3
shift 3
here=$(dirname "$0")
read_design="read_verilog -defer -sv -formal $* $here/*.sv"

# The names of the design's objects that Yosys listed in the log, without their paths.
listed() {
    sed -n "s/^$1\/.*\.\([a-z_]*\)$2\$/\1/p" "$log" | sort | paste -sd ' '
}

induction='sat -tempinduct -prove-asserts -set-init-zero -maxsteps 2 -verify'

# One at a time, to say which it is. Each leaves the inputs and the state that break it in its log.
unproved() {
    for name in $(listed "$twin" ''); do
        yosys -q -l "$log.$name" -p "read_rtlil $log.il; delete t:\$assert c:*.$name %d" \
            -p "opt_clean; $induction -show-inputs" 2>/dev/null || printf ' %s (%s)' "$name" "$log.$name"
    done
}

# clk2fflogic makes every clock and reset an ordinary signal, so their edges may come in any order.
prove_assertions() {
    yosys -q -l "$log" -p "$read_design; prep -flatten -top $twin" \
        -p 'chformal -cover -remove; select -assert-min 2 t:$assert; select -list t:$assert' \
        -p "delete -output; memory_map; opt -keepdc -fast; clk2fflogic; opt_clean; write_rtlil $log.il"
    if ! yosys -q -p "read_rtlil $log.il; $induction"; then
        echo "$twin: not proved:$(unproved)" >&2
        exit 1
    fi
    echo "$twin: proved $(listed "$twin" '')"
}

# The witness needs 1024 clocks for its transfers, and then one key scan.
reach_covers() {
    case $twin in
    lc75812) clocks=$((1024 + 4800)) ;;
    *) clocks=$((1024 + 615)) ;;
    esac
    yosys -q -l "$log" -p "$read_design; hierarchy -top twin_witness -chparam Part ${twin#lc}" \
        -p "prep -flatten; chformal -assert -remove; techmap -autoproc -map $here/cover_flag.techmap" \
        -p "opt -keepdc -fast; sim -q -zinit -clock clk_i -n $clocks -w" \
        -p "select -assert-none a:cover_flag a:init=1'b1 %d" \
        -p 'select -assert-min 3 a:cover_flag; select -list a:cover_flag'
    echo "$twin: reached $(listed twin_witness '\.reached')"
}

case $mode in
assertions) prove_assertions ;;
covers) reach_covers ;;
*) sed -n '2,5s/^# *//p' "$0" >&2 && exit 2 ;;
esac
