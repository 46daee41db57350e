// Shows the number of the key that was pressed last, on two 7-segment digits of an LC75886.
// keys.panel says how the digits are wired. Any four pins will do: the bus is bit-banged.

const uint8_t CE = 10, CL = 13, DI = 11, DO = 2;

const uint8_t WRITE_ADDRESS = 0x42, READ_ADDRESS = 0x43;
const uint8_t KEY_COUNT = 30;

// Bit 0 is stroke a.
const uint8_t NUMERALS[] = {0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F};
const uint8_t DASH = 0x40;

static void beginTransfer(uint8_t address) {
    shiftOut(DI, CL, LSBFIRST, address);
    digitalWrite(CE, HIGH);
}

// 1/4 duty takes four transfers of 72 bits, each ending in its direction data. All control bits
// stay 0. `ccbsim chips lc75886` prints this layout, and says which parts of it are assumed.
static void show(uint8_t left, uint8_t right) {
    const uint8_t transfers[4][9] = {
        {left, right, 0, 0, 0, 0, 0, 0, 0x00},
        {0, 0, 0, 0, 0, 0, 0, 0, 0x80},
        {0, 0, 0, 0, 0, 0, 0, 0, 0x40},
        {0, 0, 0, 0, 0, 0, 0, 0, 0xC0},
    };
    for (const auto &transfer : transfers) {
        beginTransfer(WRITE_ADDRESS);
        for (uint8_t data : transfer)
            shiftOut(DI, CL, LSBFIRST, data);
        digitalWrite(CE, LOW);
    }
}

// With CL resting low, one don't-care bit comes before KD1, so bit n of the result is KDn.
static uint32_t readKeys() {
    uint32_t keys = 0;
    beginTransfer(READ_ADDRESS);
    for (uint8_t shift = 0; shift < 32; shift += 8)
        keys |= uint32_t{shiftIn(DO, CL, LSBFIRST)} << shift;
    digitalWrite(CE, LOW);
    return keys;
}

void setup() {
    pinMode(CE, OUTPUT);
    pinMode(CL, OUTPUT);
    pinMode(DI, OUTPUT);
    pinMode(DO, INPUT_PULLUP);
    show(DASH, DASH);
}

void loop() {
    if (digitalRead(DO) == HIGH) // the chip pulls DO low when it has keys
        return;
    uint32_t keys = readKeys();
    for (uint8_t key = 1; key <= KEY_COUNT; key++)
        if (bitRead(keys, key))
            show(key < 10 ? 0 : NUMERALS[key / 10], NUMERALS[key % 10]);
}
