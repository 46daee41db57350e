# Verilator knows neither X nor a glitch. So Icarus replays the start of a random episode on each
# twin, and has to see the outputs that lockstep saw.
. "$(dirname "$0")/../e2e/lib.sh"

STEPS=100000

# replay TWIN SEED
replay() {
    run 0 "$BUILD/lockstep/$1/lockstep" --seed "$2" --vectors episode.txt
    head -n $STEPS episode.txt >vectors.txt
    iverilog -g2012 -s replay_bench -Preplay_bench.Part="${1#lc}" -o bench \
        "$BUILD/rtl/twins.sv" "$ROOT/test/rtl/replay_bench.sv"
    run 0 vvp bench
    stdout_has "$STEPS steps agree"
}

# In this episode, one transfer changes both the duty and a latch that held a sleep code.
test_lc75886() { replay lc75886 15; }
test_lc75857() { replay lc75857 15; }
test_lc75890() { replay lc75890 15; }
test_lc75812() { replay lc75812 15; }

run_tests "$@"
