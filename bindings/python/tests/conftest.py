import time

import pytest
from lcdtext import Emulator


class Bus:
    """smbus2's interface, in front of an emulator."""

    def __init__(self, glass):
        self.glass, self.bytes = glass, 0

    def write_byte(self, address, value):
        self.write(address, [value])

    def write_byte_data(self, address, register, value):
        self.write(address, [register, value])

    def write_i2c_block_data(self, address, register, data):
        if len(data) > 32:
            raise ValueError("Data length cannot exceed 32 bytes")
        self.write(address, [register, *data])

    def write(self, address, data):
        self.bytes += 1 + len(data)
        self.glass.write(address, bytes(data))


@pytest.fixture
def bench(monkeypatch):
    """Makes an emulator on a bus. Its clock is the one that `time.sleep` moves."""

    def make(display, **options):
        glass = Emulator(display, **options)
        monkeypatch.setattr(time, "sleep", glass.wait)
        return Bus(glass)

    return make
