// Test sketch for an LC75854, written with Arduino's own SPI, attachInterrupt() and Serial.
// It prints the number of each key. CE is pin 10, and DO goes to pins 12 and 2.
#include <SPI.h>

const uint8_t CE = 10, REQUEST = 2;

static volatile bool requested;

static void onRequest() {
    requested = true;
}

static void transfer(uint8_t address, uint8_t *bytes, size_t count) {
    SPI.beginTransaction(SPISettings(1000000, LSBFIRST, SPI_MODE3));
    SPI.transfer(address);
    digitalWrite(CE, HIGH);
    SPI.transfer(bytes, count);
    digitalWrite(CE, LOW);
    SPI.endTransaction();
}

void setup() {
    Serial.begin(115200);
    pinMode(CE, OUTPUT);
    SPI.begin();
    const uint8_t directionData[] = {0x00, 0x80, 0x40, 0xC0};
    for (uint8_t last : directionData) {
        uint8_t bytes[7] = {0, 0, 0, 0, 0, 0, last};
        transfer(0x42, bytes, sizeof bytes);
    }
    attachInterrupt(digitalPinToInterrupt(REQUEST), onRequest, FALLING);
    Serial.println("ready \x1b[2J");
}

void loop() {
    if (!requested)
        return;
    uint32_t keys = 0;
    transfer(0x43, reinterpret_cast<uint8_t *>(&keys), sizeof keys);
    requested = false;
    for (int key = 1; key <= 30; key++)
        if (bitRead(keys, key - 1))
            Serial.println(String("key ") + key);
}
