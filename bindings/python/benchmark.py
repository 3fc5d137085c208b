"""Bytes and time beside RPLCD, on a 20x4 behind a PCF8574. Needs RPLCD and smbus2."""

import statistics
import time
from collections.abc import Callable, Sequence
from unittest import mock

import lcdtext
import lcdtext.rplcd
import RPLCD.i2c
import smbus2

ROUNDS = 50
#: A byte is nine clocks, at 100 kHz.
SECONDS_A_BYTE = 9 / 100_000
#: Eighty characters each, none of them a space. No cell of the first is the same in the second.
FIRST = "abcdefghijklmnopqrst" * 4
SECOND = "ABCDEFGHIJKLMNOPQRST" * 3 + "TEMPERATURE=215.0/22"
DIGIT_CHANGED = SECOND.replace("215", "216")

Show = Callable[[str], object]


class Bus:
    """Counts the bytes, addresses included, and the time for which the driver sleeps."""

    def __init__(self) -> None:
        self.bytes, self.asleep = 0, 0.0
        self.glass: lcdtext.Emulator | None = lcdtext.Emulator("lcd2004")

    def write(self, address: int, data: bytes) -> None:
        self.bytes += 1 + len(data)
        if self.glass:
            self.glass.write(address, data)

    def write_byte(self, address: int, value: int) -> None:
        self.write(address, bytes([value]))

    def write_i2c_block_data(self, address: int, first: int, rest: Sequence[int]) -> None:
        self.write(address, bytes([first, *rest]))

    def i2c_rdwr(self, message: smbus2.i2c_msg) -> None:
        self.write(message.addr, bytes(message))

    def sleep(self, seconds: float) -> None:
        self.asleep += seconds
        if self.glass:
            self.glass.wait(seconds)


def rplcd(bus: Bus) -> Show:
    with mock.patch("RPLCD.i2c.SMBus", lambda _: bus):
        show: Show = RPLCD.i2c.CharLCD("PCF8574", 0x27, charmap="A00").write_string
    return show


DRIVERS: dict[str, Callable[[Bus], Show]] = {
    "RPLCD": rplcd,
    "lcdtext.rplcd.CharLCD": lambda bus: (
        lcdtext.rplcd.CharLCD("PCF8574", 0x27, port=bus.write, charmap="A00").write_string
    ),
    "lcdtext.Lcd": lambda bus: lcdtext.Lcd("lcd2004", device=bus.write).show,
    "lcdtext.Lcd on smbus2": lambda bus: lcdtext.Lcd("lcd2004", device=bus).show,
}


def measure(make: Callable[[Bus], Show], before: str, after: str) -> tuple[int, float, float]:
    """The bytes of a change, its seconds on the bus and asleep, and those of computing."""
    bus, computing = Bus(), []
    with mock.patch("time.sleep", bus.sleep):
        show = make(bus)
        show(before)
        bus.bytes, bus.asleep = 0, 0
        show(after)
        if not bus.glass or "".join(bus.glass.rows) != after:
            raise SystemExit("the glass does not show the text")
        sent, waiting, bus.glass = bus.bytes, bus.bytes * SECONDS_A_BYTE + bus.asleep, None
        for _ in range(ROUNDS):
            show(before)
            start = time.process_time()
            show(after)
            computing.append(time.process_time() - start)
    return sent, waiting, statistics.median(computing)


def main() -> None:
    for title, change in [("New screen", (FIRST, SECOND)), ("One digit", (SECOND, DIGIT_CHANGED))]:
        results = {name: measure(make, *change) for name, make in DRIVERS.items()}
        print(f"{title:25} bytes   fewer  bus and waits  computing")
        for name, (sent, waiting, computing) in results.items():
            ratio = results["RPLCD"][0] / sent
            times = f"{waiting * 1e3:11.1f} ms {computing * 1e3:7.2f} ms"
            print(f"  {name:23} {sent:5} {ratio:6.2f}x {times}")


if __name__ == "__main__":
    main()
