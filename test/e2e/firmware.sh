# ccbsim-avr, its examples, and the example of a driver that is tested on the host.
. "$(dirname "$0")/lib.sh"

EXAMPLES=$ROOT/sim/avr/examples
BUILT=$BUILD/sim/avr/examples
ARDUINO=${ARDUINO:-/usr/share/arduino/hardware/arduino/avr}
UNO=CE=10,CL=13,DI=11,DO=2
ECHO=CE=PB2,CL=PB5,DI=PB3,DO=PB4,DO=PD2

# Telling simavr's leaks from ours takes longer than most runs, so only some tests ask for it.
export LSAN_OPTIONS=detect_leaks=0
check_leaks() {
    LSAN_OPTIONS=suppressions=$ROOT/test/avr/simavr.leaks:print_suppressions=0
}

# compile NAME FLAGS...: test/avr/NAME.c becomes f.elf.
compile() {
    avr-gcc -mmcu=atmega328p -DF_CPU=16000000UL -std=c11 -Os "$ROOT/test/avr/$1.c" "${@:2}" -o f.elf
}

# KD1 and KD30 are the ends of a read, so a bit that slips loses one of them.
echo_keys() {
    compile echo "$@"
    cat >echo.ccb <<END
chip lc75854
wait 10ms
expect lit only D1 D10 D19
press KD1 KD30 for 20ms
wait 20ms
expect keys KD1 KD30
expect lit only D1 D30
press KD14 for 20ms
wait 40ms
expect lit only D14
END
    run 0 ccbsim-avr f.elf echo.ccb --map $ECHO --strict --json
    equal '[[1,30],[14]]' "$(jq -c '[.reads[].keys]' "$STDOUT")"
}

# The shortest time from one rise of CL to the next in a VCD, in ns.
clock_period() {
    awk '$1 == "$timescale" { unit = $0 ~ /ps/ ? 1000 : 1 }
         $1 == "$var" && $5 == "CL" { rise = "1" $4 }
         /^#/ { now = substr($0, 2) / unit }
         $0 == rise { if (last && (!least || now - last < least)) least = now - last; last = now }
         END { print least }' "$1"
}

test_the_scrolling_example() {
    run 0 ccbsim-avr "$BUILT/scroll.elf" "$EXAMPLES/scroll.ccb" \
        --map CE=PB2,CL=PB5,DI=PB3,INH=PB1 --strict
    stdout_has '"llo from real"'
}

test_the_arduino_example_reads_keys() {
    run 0 ccbsim-avr "$BUILT/keys.elf" "$EXAMPLES/keys.ccb" --map $UNO --strict --json
    equal '[[12],[7]]' "$(jq -c '[.reads[].keys]' "$STDOUT")"
}

test_hex_and_port_names_give_the_same_trace() {
    check_leaks
    sed 's/$/\r/' "$BUILT/keys.hex" | gzip >keys.hex.gz
    run 0 ccbsim-avr "$BUILT/keys.elf" "$EXAMPLES/keys.ccb" --map $UNO -o elf.vcd
    run 0 ccbsim-avr keys.hex.gz "$EXAMPLES/keys.ccb" --mcu ATmega328P \
        --map 'ce=pb2, cl=PB5, di=D11, do=PD2' -o hex.vcd
    same_files elf.vcd hex.vcd
}

test_a_sketch_with_the_spi_library_an_interrupt_and_serial() {
    check_leaks
    avr-g++ -mmcu=atmega328p -DF_CPU=16000000UL -Os -std=gnu++11 -Wl,--gc-sections \
        -I"$ARDUINO"/{cores/arduino,variants/standard,libraries/SPI/src} \
        -x c++ "$ROOT/test/avr/spi_library.ino" "$ARDUINO/libraries/SPI/src/SPI.cpp" \
        -x none "$BUILT/core.a" -o f.elf
    printf 'chip lc75854\nwait 10ms\npress KD30 for 30ms\n' >s.ccb
    run 0 ccbsim-avr f.elf s.ccb --map $UNO,DO=12 --strict
    stdout_matches 'serial +ready \\x1b\[2J$'
    stdout_matches 'serial +key 30$'
}

test_a_replay_of_the_trace_tells_the_same_timeline() {
    run 0 ccbsim-avr "$BUILT/keys.elf" "$EXAMPLES/keys.ccb" --map $UNO -o f.vcd
    grep -E '^ +[0-9.]+ s ' "$STDOUT" >firmware
    run 0 ccbsim replay f.vcd --chip lc75886 --panel "$EXAMPLES/keys.panel"
    grep -E '^ +[0-9.]+ s ' "$STDOUT" >replay
    file_matches firmware 'read +KD12'
    same_files firmware replay
}

test_the_driver_example() {
    check_leaks
    run 0 "$BUILD/sim/examples/test_driver"
    equal PASS "$(cat "$STDOUT")"
}

test_spi_lsb_first_resting_low() { echo_keys; }
test_spi_msb_first_resting_low() { echo_keys '-DSPI_CONTROL=_BV(SPR0)'; }
test_spi_lsb_first_resting_high() { echo_keys '-DSPI_CONTROL=0x2D'; }
test_spi_msb_first_resting_high() { echo_keys '-DSPI_CONTROL=0x0D'; }
test_spi_by_interrupt() { echo_keys -DBUS=SPI_INTERRUPT; }
test_bit_banged() { echo_keys -DBUS=BIT_BANGED; }
test_do_wakes_by_falling_edge() { echo_keys -DWAIT=FALLING_EDGE; }
test_do_wakes_by_low_level() { echo_keys -DWAIT=LOW_LEVEL; }
test_do_wakes_by_pin_change() { echo_keys -DWAIT=PIN_CHANGE; }

test_an_interrupt_enabled_after_the_request_still_fires() {
    for wait in FALLING_EDGE LOW_LEVEL PIN_CHANGE; do
        echo_keys -DWAIT=$wait -DENABLE_DELAY_MS=25
    done
}

# "SPCR" in the ATmega328P's datasheet: SCK is the clock over 4, 16, 64 or 128, and SPI2X doubles it.
test_the_spi_has_its_true_bit_time() {
    local row
    for row in 0,0,500 1,0,2000 2,0,8000 3,0,16000 0,1,250 3,1,8000; do
        IFS=, read -r rate double period <<<"$row"
        compile echo -DSPI_CONTROL="$rate" -DSPI_STATUS="$double"
        run 0 ccbsim-avr f.elf --chip lc75854 --map $ECHO --frequency 8MHz --until 2ms -o f.vcd
        equal "$period" "$(clock_period f.vcd)"
    done
}

test_a_wrong_spi_mode_or_speed_breaks_a_rule() {
    for modes_1_and_2 in 0x25 0x29; do
        compile echo -DSPI_CONTROL=$modes_1_and_2
        run 1 ccbsim-avr f.elf --chip lc75854 --map $ECHO --until 5ms --strict
        stdout_has 'tdh 0 ns'
    done
    compile echo -DSPI_CONTROL=0x20
    run 1 ccbsim-avr f.elf --chip lc75854 --map $ECHO --until 5ms --strict
    stdout_has '125 ns, needs 160 ns'
}

test_three_line_wiring() {
    compile three_line
    printf 'chip lc75886\nwait 10ms\npress KD9 for 20ms\nwait 5ms\nexpect lit only D9\n' >s.ccb
    run 0 ccbsim-avr f.elf s.ccb --map CE=A0,CL=A1,DI=A2,DO=A2,RES=A3 --strict
}

test_a_sleeping_core_costs_little_time() {
    compile echo -DWAIT=FALLING_EDGE
    printf 'chip lc75854\nwait 1h\npress KD3 for 20ms\nwait 5ms\nexpect lit only D3\n' >s.ccb
    run 0 capped 512 10 ccbsim-avr f.elf s.ccb --map $ECHO --strict
}

# Each board's own pin table, from the Arduino core, says where its pin numbers are.
test_arduino_numbers_agree_with_the_core() {
    compile mishaps -DMISHAP=NO_OUTPUT
    local row mcu variant number pin
    for row in atmega328p,standard atmega2560,mega atmega32u4,leonardo; do
        IFS=, read -r mcu variant <<<"$row"
        number=0
        for pin in $(core_pins "$variant"); do
            run 2 ccbsim-avr f.elf --chip lc75886 --mcu "$mcu" --map "CL=$number,DI=$pin"
            stderr_has "CL and DI are both on $pin"
            number=$((number + 1))
        done
        [ $number -ge 20 ]
    done
}

core_pins() {
    awk '/digital_pin_to_port_PGM/, /};/ { if ($1 ~ /^P[A-L],?$/) port[ports++] = substr($1, 1, 2) }
         /digital_pin_to_bit_mask_PGM/, /};/ {
             if (match($0, /^[ \t]*_BV\( *[0-7]/)) print port[bits++] substr($0, RLENGTH, 1) }' \
        "$ARDUINO/variants/$1/pins_arduino.h"
}

test_the_spi_pins_of_other_mcus() {
    local row mcu cl di
    for row in atmega8,PB5,PB3 atmega32,PB7,PB5 atmega324a,PB7,PB5 atmega1284p,PB7,PB5 \
        atmega2560,52,51 atmega32u4,PB1,PB2; do
        IFS=, read -r mcu cl di <<<"$row"
        avr-gcc -mmcu="$mcu" -Os "$ROOT/test/avr/spi_pins.c" -o f.elf
        run 0 ccbsim-avr f.elf --chip lc75812 --map "CE=PD7,CL=$cl,DI=$di" --until 1ms
        stdout_has 'set display technique'
    done
    avr-gcc -mmcu=atmega8 -Os "$ROOT/test/avr/spi_pins.c" -o f.elf
    run 0 ccbsim-avr f.elf --chip lc75812 --map CE=7,CL=13,DI=11 --until 1ms --json
    equal lc75812 "$(jq -r '.chips[0].name' "$STDOUT")"
}

# mishap NAME STATUS TEXT
mishap() {
    compile mishaps -DMISHAP="$1"
    run "$2" ccbsim-avr f.elf --chip lc75886 --map $UNO --until 50ms
    cat "$STDOUT" "$STDERR" >both
    file_has both "$3"
}

test_a_crash_fails_the_run_and_names_its_cause() {
    mishap WILD_WRITE 1 'f.elf: the firmware crashed at 1.0'
    file_has both 'it wrote outside its RAM'
    mishap WILD_READ 1 'it read outside its RAM'
    mishap WILD_JUMP 1 'it ran past the end of its flash'
    mishap BAD_INSTRUCTION 1 'it met an invalid instruction'
}

test_other_mishaps_are_told() {
    mishap LAST_SLEEP 0 'went to sleep for good at 1.0'
    mishap WATCHDOG 0 'the watchdog reset the AVR'
    mishap NO_OUTPUT 0 'never made PB2, which --map wires to CE, an output'
    file_has both floating-input
    run 0 ccbsim-avr "$BUILT/keys.elf" --chip lc75886 --map CE=10,CL=13,DI=2,DO=11 --until 1ms
    stdout_has 'made PB3 an output, but --map wires it to DO'
}

# refused FIRMWARE TEXT [OPTION...]
refused() {
    run 2 ccbsim-avr "$1" --chip lc75886 --map $UNO -o old.vcd "${@:3}"
    stderr_has "$2"
    equal old "$(cat old.vcd)"
}

test_bad_firmware_is_refused() {
    check_leaks
    echo old >old.vcd
    head -c 300 "$BUILT/keys.elf" >short.elf
    avr-gcc -mmcu=atmega328p -c "$ROOT/test/avr/spi_pins.c" -o object.o
    sed '3s/^:10/:11/' "$BUILT/keys.hex" >length.hex
    sed '3s/^:10002/:10003/' "$BUILT/keys.hex" >sum.hex
    head -n 5 "$BUILT/keys.hex" >short.hex
    echo :00000001FF >empty.hex
    printf ':020000040004F6\n:02000000FFCF30\n' >far.hex
    refused missing.elf 'missing.elf: '
    refused short.elf 'short.elf: the ELF file is cut short'
    refused object.o 'not a linked program'
    refused "$BUILD/ccbsim" 'for another processor'
    refused "$EXAMPLES/keys.ino" 'keys.ino:1: this is neither an ELF file nor'
    refused length.hex 'length.hex:3: the record does not have the length'
    refused sum.hex "sum.hex:3: the record's checksum is wrong"
    refused short.hex 'it has no end record'
    refused empty.hex 'holds no program'
    refused far.hex 'far.hex:2: the record lies outside'
    refused "$BUILT/keys.hex" 'does not name its MCU; add --mcu'
    refused "$BUILT/keys.elf" "did you mean 'atmega328p'" --mcu atmga328p
    refused "$BUILT/keys.elf" 'the attiny13 has 1024 of flash' --mcu attiny13
    refused "$BUILT/keys.elf" '--frequency' --frequency 1GHz
}

test_a_bad_map_is_refused() {
    local map message
    while IFS='|' read -r map message; do
        run 2 ccbsim-avr "$BUILT/keys.elf" --chip lc75886 --map "$map"
        stderr_has "$message"
    done <<END
CE=10,CL=13|needs a pin for DI
CE=10,CL=13,DI|DI needs a pin
$UNO,CS=4|'CS' is not CE, CL, DI, DO, RES or INH
$UNO,CE=4|CE is given twice
$UNO,DO=3,DO=4|DO goes to at most 2 pins
$UNO,RES=2|DO and RES are both on PD2
$UNO,RES=A6|the Arduino Uno has no pin A6
$UNO,RES=PA0|has no pin PA0
$UNO,RES=PB8|'PB8' is not a port pin
$UNO,RES=ten|'ten' is not a pin
END
    run 2 ccbsim-avr "$BUILT/keys.elf" --chip lc75854 --map $UNO,RES=3
    stderr_has 'the lc75854 has no RES or INH pin'
}

test_the_scenario_cannot_be_the_host() {
    check_leaks
    printf 'chip lc75886\nsend 42 00\n' >s.ccb
    run 2 ccbsim-avr "$BUILT/keys.elf" s.ccb --map $UNO
    stderr_has "s.ccb:2: 'send' cannot be used here"
}

test_a_failed_expectation_fails_the_run() {
    printf 'wait 20ms\nexpect lit only D7\n' >s.ccb
    run 1 ccbsim-avr "$BUILT/keys.elf" s.ccb --chip lc75886 --map $UNO
}

run_tests "$@"
