# bench.sh [WORKLOAD...]: times ccbsim and its peers, checks that they agree, and prints the table of
# docs/performance.md. A disagreement ends the run; a missed target does not.
set -euo pipefail
shopt -s inherit_errexit
export LC_ALL=C

BUILD=$(realpath "${BUILD:-build}")
SCALE=${SCALE:-100}
RUNS=5
PATH=$BUILD:$BUILD/bench:$PATH

# Simulated seconds.
declare -A LENGTH=(
    [lc75886 verilator]=300 [lc75812 verilator]=100
    [lc75886 systemc]=10 [lc75812 systemc]=3
    [lc75886 icarus]=2 [lc75812 icarus]=1
    [lc75886 capture]=400 [lc75812 capture]=1000
    [lc75886 sigrok]=10 [lc75812 sigrok]=20
    [lc75886 idle verilator]=100 [lc75812 idle verilator]=20
    [lc75886 idle icarus]=5 [lc75812 idle icarus]=1
)

length_of() {
    local full=${LENGTH[$CHIP $1]}
    echo $(((full * SCALE + 99) / 100))
}

# ---- Measuring

# timed OUTPUT COMMAND...: prints the median of the wall times. The command's standard output goes to
# OUTPUT. It may write new.vcd, new.fst or new.copy, which each run finds absent.
timed() {
    hyperfine --shell none --runs $RUNS --prepare 'rm -f new.vcd new.fst new.copy' --style none \
        --output "./$1" --export-json times.json "${*:2}" 2>hyperfine.log ||
        { cat hyperfine.log >&2 && false; }
    jq '.results[0].median' times.json
}

peak_kib() {
    /usr/bin/time -f %M -o peak "$@" >/dev/null 2>peak.log || { cat peak.log >&2 && false; }
    cat peak
}

# same WHAT FILE FILE
same() {
    [ -s "$2" ] && cmp "$2" "$3" >&2 && return
    echo "bench: $CHIP: $1 differ" >&2
    return 1
}

# row WORKLOAD SIZE OURS PEER THEIRS TARGET KIB KIB_AT_TEN_TIMES [SYSTEMC_RATIO ICARUS_RATIO]
row() {
    local IFS=$'\t'
    awk -F '\t' -v chip="${CHIP^^}" '
        function figure(x) { return x == "" ? "" : sprintf(x >= 100 ? "%.0f" : "%.3g", x) }
        function duration(s) { return s < 1 ? figure(1000 * s) " ms" : figure(s) " s" }
        function verdict(is_met) { return is_met ? "met" : "**missed**" }
        {
            printf "| %s | %s | %s | %s | %s | %s | %s | %s: %s | %s | %s | %.1f, %.1f: %s |\n", $1,
                chip, $2, duration($3), $4, duration($5), figure($5 / $3), $6, verdict($5 / $3 >= $6),
                figure($9), figure($10), $7 / 1024, $8 / 1024,
                verdict($7 <= 32768 && $8 <= 32768 && $8 - $7 < 1024)
        }' <<<"$*"
}

megabytes() {
    echo "$(($(stat -c %s "$1") / 1000000)) MB"
}

# ---- Simulation. LOAD is steady or busy.

# scenario LOAD SECONDS: writes it, and prints its name.
scenario() {
    {
        traffic "$CHIP" scenario setup
        if [ "$1" = steady ]; then
            echo "wait $2s"
        else
            echo "repeat $2" && traffic "$CHIP" scenario "$1" && echo end
        fi
    } >"$1-$2.ccb"
    echo "$1-$2.ccb"
}

TRACE=(--signals 'COM*,S*' -o)

# twin SIMULATOR LOAD SECONDS [+trace=FILE]: prints its time, and leaves its results in twin.out.
twin() {
    timed twin.out "$BUILD/bench/$CHIP/$1" +setup=setup.edges +second="$2.edges" +seconds="$3" "${@:4}"
}

# agrees_with_twin LOAD SECONDS: each key read with its time, and the last levels of COM and S.
agrees_with_twin() {
    ccbsim run "$(scenario "$1" "$2")" --json --from "$((1000 * $2 + 19))ms" "${TRACE[@]}" last.vcd |
        jq -r '.reads[] | "\(.time_ns) \([.keys[] | pow(2; .)] | add)"' >ours.out
    waveform "$CHIP" <last.vcd | tail -n 1 | cut -d ' ' -f 2- >>ours.out
    same "the keys or the last levels of ccbsim and the twin" ours.out <(grep -Ex '[0-9a-f ]+' twin.out)
}

# agrees_with_trace LOAD SECONDS VCD: every change of COM and S, to the nanosecond.
agrees_with_trace() {
    ccbsim run "$(scenario "$1" "$2")" "${TRACE[@]}" - 2>/dev/null | waveform "$CHIP" >ours.levels
    same "the waveforms of ccbsim and the twin" ours.levels <(waveform "$CHIP" <"$3")
}

# checked_twin SIMULATOR LOAD [+trace=new.vcd]: prints its time for a simulated second.
checked_twin() {
    local seconds time
    seconds=$(length_of "$1")
    time=$(twin "$1" "$2" "$seconds" "${@:3}")
    agrees_with_twin "$2" "$seconds"
    [ $# = 2 ] || agrees_with_trace "$2" "$seconds" new.vcd
    jq -n "$time / $seconds"
}

# against_twins WORKLOAD LOAD [traced]
against_twins() {
    local seconds ours copy verilator systemc icarus peak long_peak options=(--strict) trace=()
    [ $# = 2 ] || { options+=("${TRACE[@]}" new.vcd) && trace=(+trace=new.vcd); }
    seconds=$(length_of verilator)
    verilator=$(checked_twin verilator "$2" "${trace[@]}")
    systemc=$(RUNS=3 checked_twin systemc "$2" "${trace[@]}")
    icarus=$(RUNS=1 checked_twin icarus "$2" "${trace[@]}")
    long_peak=$(peak_kib ccbsim run "$(scenario "$2" $((10 * seconds)))" "${options[@]}")
    peak=$(peak_kib ccbsim run "$(scenario "$2" "$seconds")" "${options[@]}")
    ours=$(timed report ccbsim run "$2-$seconds.ccb" "${options[@]}")
    row "$1" "$seconds s" "$ours" twin "$(jq -n "$verilator * $seconds")" 20 "$peak" "$long_peak" \
        "$(jq -n "$systemc * $seconds / $ours")" "$(jq -n "$icarus * $seconds / $ours")"
    [ $# = 3 ] || return 0
    mv new.vcd finished.vcd
    copy=$(timed report cp --reflink=never finished.vcd new.copy)
    row "$1" "$(megabytes finished.vcd)" "$ours" '`cp`' "$copy" 0.5 "$peak" "$long_peak"
}

bench_steady() {
    local day second peak long_peak RUNS=$((2 * SCALE + 1))
    second=$(timed second.out ccbsim run "$(scenario steady 1)" --json)
    day=$(timed day.out ccbsim run "$(scenario steady 86400)" --json)
    jq -e '.chips[0].lit | select(length > 0)' day.out >lit
    same "the glass after a day and after a second" lit <(jq '.chips[0].lit' second.out)
    RUNS=1 twin verilator steady 1 >/dev/null
    agrees_with_twin steady 1
    peak=$(peak_kib ccbsim run steady-86400.ccb)
    long_peak=$(peak_kib ccbsim run "$(scenario steady 864000)")
    row steady "1 day" "$day" "ccbsim for 1 s" "$second" 0.5 "$peak" "$long_peak"
}

bench_busy() {
    against_twins busy busy
}

bench_trace() {
    against_twins "steady, traced" steady traced
    against_twins "busy, traced" busy traced
}

# ---- Replay

# The transfers, the keys and the glass, without the notes on the file.
timeline() {
    grep -E '^ *[0-9.]+ s  (write|read|glass|repeat) ' "$@"
}

bench_replay() {
    local seconds format ours theirs peak long_peak replay=(ccbsim replay --chip "$CHIP" --strict)
    seconds=$(length_of capture)
    traffic "$CHIP" vcd "$seconds" >capture.vcd
    traffic "$CHIP" csv "$seconds" >capture.csv
    theirs=$(RUNS=3 timed report vcd2fst capture.vcd new.fst)
    fst2vcd new.fst | "${replay[@]}" - | timeline >theirs.out
    for format in vcd csv; do
        ours=$(timed ours.out "${replay[@]}" capture.$format)
        same "the timelines of the $format and of what vcd2fst made" theirs.out <(timeline ours.out)
        peak=$(peak_kib "${replay[@]}" capture.$format)
        traffic "$CHIP" $format $((10 * seconds)) >long
        long_peak=$(peak_kib "${replay[@]}" long)
        rm long
        row "replay ${format^^}" "$(megabytes capture.$format)" "$ours" '`vcd2fst`' "$theirs" 5 \
            "$peak" "$long_peak"
    done
}

# sigrok_capture SECONDS FILE: at 4 MHz, which is eight samples a bit.
sigrok_capture() {
    traffic "$CHIP" vcd "$1" >capture.vcd
    rm -f "$2"
    sigrok-cli -I vcd:downsample=250 -i capture.vcd -o "$2"
}

# The decoder gives MISO and then MOSI of each CE pulse, in hex. DO is all ones but in a key read.
scenario_of_decoded_bytes() {
    printf 'chip %s\npower on\n' "$CHIP"
    awk '
        function digit(text, at) { return index("0123456789ABCDEF", substr(text, at, 1)) - 1 }
        { $1 = "" }
        NR % 2 { miso = $0; next }
        miso ~ /^( FF)+$/ { print "send 42" $0 "\nwait 1ms"; next }
        {
            split(miso, bytes, " ")
            for (kd = 1; kd < 8 * NF - 8; kd++) {
                byte = bytes[1 + int(kd / 8)]
                if (int((16 * digit(byte, 1) + digit(byte, 2)) / 2 ^ (kd % 8)) % 2) print "press KD" kd
            }
            print "wait for DO\nrelease all\nread"
        }' "$1"
}

transfers() {
    ccbsim "$@" --signals transfer -o - 2>/dev/null | grep '^s'
}

# agrees_with_decoder FILE: its bytes, sent again, are the transfers that ccbsim finds in capture.sr.
agrees_with_decoder() {
    scenario_of_decoded_bytes "$1" >decoded.ccb
    transfers replay capture.sr --chip "$CHIP" >ours.out
    same "the transfers of ccbsim and of sigrok-cli" ours.out <(transfers run decoded.ccb)
}

bench_sigrok() {
    local seconds ours theirs peak long_peak replay=(ccbsim replay capture.sr --chip "$CHIP" --strict)
    seconds=$(length_of sigrok)
    sigrok_capture $((10 * seconds)) capture.sr
    long_peak=$(peak_kib "${replay[@]}")
    sigrok_capture "$seconds" capture.sr
    peak=$(peak_kib "${replay[@]}")
    ours=$(timed report "${replay[@]}")
    theirs=$(RUNS=3 timed decoded sigrok-cli -i capture.sr -A spi=miso-transfer:mosi-transfer \
        -P spi:clk=CL:mosi=DI:miso=DO:cs=CE:cs_polarity=active-high:bitorder=lsb-first)
    agrees_with_decoder decoded
    sed '$s/: ../: 55/' decoded >faulty
    must_fail "a wrong byte" agrees_with_decoder faulty
    row 'replay `.sr`' "$((4 * seconds)) M samples" "$ours" sigrok-cli "$theirs" 5 "$peak" "$long_peak"
}

# ---- Co-simulation

bench_idle() {
    local simulator program seconds ours theirs peak long_peak RUNS=3
    for simulator in verilator icarus; do
        program=$BUILD/bench/$CHIP/$simulator
        seconds=$(length_of "idle $simulator")
        ours=$(timed ours.out "$program-model" +seconds="$seconds")
        theirs=$(timed twin.out "$program-twin" +seconds="$seconds")
        same "the idle benches in $simulator" ours.out twin.out
        peak=$(peak_kib "$program-model" +seconds="$seconds")
        long_peak=$(peak_kib "$program-model" +seconds=$((10 * seconds)))
        row "idle bench, ${simulator^}" "$seconds s" "$ours" twin "$theirs" 1 "$peak" "$long_peak"
    done
}

# ---- The checks can fail

# must_fail FAULT CHECK...
must_fail() {
    if "${@:2}" 2>complaint || ! grep -q '^bench: .* differ$' complaint; then
        echo "bench: $CHIP: $1 went unnoticed" >&2
        exit 1
    fi
}

seed_faults() {
    awk '$3 == 8 { $3 = 9 } 1' busy.edges >faulty.edges
    RUNS=1 twin verilator faulty 1 >/dev/null
    must_fail "a wrong key" agrees_with_twin busy 1
    awk '$2 == 6 && !flipped++ { $2 = 7 } 1' busy.edges >faulty.edges
    RUNS=1 twin verilator faulty 1 +trace=new.vcd >/dev/null
    must_fail "one wrong bit on DI" agrees_with_trace busy 1 new.vcd
}

WORKLOADS=("$@")
[ $# != 0 ] || WORKLOADS=(steady busy trace replay sigrok idle)
for workload in "${WORKLOADS[@]}"; do
    declare -F "bench_$workload" >/dev/null || { echo "bench: no workload '$workload'" >&2 && exit 2; }
done

WORK=$(mktemp -d "$BUILD/bench/work.XXXXXX")
trap 'rm -rf "$WORK"' EXIT
cd "$WORK"

echo '| workload | chip | size | ccbsim | peer | its time | ratio | target | SystemC | Icarus | MiB, at 10× |'
echo '| --- | --- | --: | --: | --- | --: | --: | --- | --: | --: | --- |'
for workload in "${WORKLOADS[@]}"; do
    for CHIP in lc75886 lc75812; do
        for stretch in setup steady busy; do
            traffic $CHIP edges $stretch >$stretch.edges
        done
        [ "$workload" != busy ] || seed_faults
        "bench_$workload"
        rm -f ./*
    done
done
echo
echo "Every result agreed with its peer's. Scale $SCALE%, load $(cut -d ' ' -f 2 /proc/loadavg)."
