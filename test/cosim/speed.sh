# Times idle_bench.sv with the C model and with the twin, each built at its best, and prints the
# medians of their processor times.
set -euo pipefail

BUILD=$(realpath "${BUILD:-build}")
BENCHES=$(realpath "$(dirname "$0")/benches")
HDL=$BUILD/hdl
OUT=$BUILD/cosim/speed
RUNS=3

# build_SIMULATOR PROGRAM ARGUMENT...
build_icarus() {
    iverilog -g2012 -s idle_bench -o "$1" -f "$HDL/icarus.f" "${@:2}"
}

build_verilator() {
    verilator --binary --top-module idle_bench -O3 -Wno-PINMISSING -Wno-TIMESCALEMOD -MAKEFLAGS "OPT_FAST=-O3 OPT_GLOBAL=-O3" \
        --Mdir "$1.obj" -o "$1" -f "$HDL/verilator.f" "${@:2}" >"$1.log"
}

# median_seconds PROGRAM SIMULATED_SECONDS: also leaves the output in PROGRAM.out.
median_seconds() {
    local TIMEFORMAT='%U %S'
    for _ in $(seq $RUNS); do
        { time "$1" +seconds="$2" >"$1.out"; } 2>&1
    done | awk '{ print $1 + $2 }' | sort -g | sed -n "$(((RUNS + 1) / 2))p"
}

# compare SIMULATOR CHIP SIMULATED_SECONDS
compare() {
    local model=$OUT/$1-$2-model twin=$OUT/$1-$2-twin
    local bench=("$BENCHES/idle_bench.sv" -I"$BENCHES" -D"${2^^}" -DTOLERANCE_US=1)
    "build_$1" "$model" "${bench[@]}"
    "build_$1" "$twin" -DTWIN "$BUILD/rtl/twins.sv" "${bench[@]}"
    local model_time twin_time
    model_time=$(median_seconds "$model" "$3")
    twin_time=$(median_seconds "$twin" "$3")
    cmp "$model.out" "$twin.out"
    echo "$1 $2 $3 $model_time $twin_time" |
        awk '{ printf "%-10s %-8s %7d s %7.3f s %7.3f s %7.1f\n", $1, $2, $3, $4, $5, $5 / $4 }'
}

mkdir -p "$OUT"
printf '%-10s %-8s %9s %9s %9s %7s\n' simulator chip simulated model twin ratio
compare verilator lc75886 100
compare verilator lc75812 20
compare icarus lc75886 10
compare icarus lc75812 2
