"""The ways in which a screen's steps leave the program."""

import errno
import os
import sys
import time
import weakref
from collections.abc import Callable, Sequence
from typing import Protocol, runtime_checkable

from . import _native
from ._options import Path

#: An SMBus block write is a command byte and at most 32 more.
SMBUS_MOST_BYTES = 33
#: The request of Linux's i2c-dev that sets the address for later writes.
_I2C_SLAVE = 0x0703


@runtime_checkable
class SMBus(Protocol):
    """What `Lcd` needs of an smbus2 or smbus `SMBus`."""

    def write_byte(self, address: int, value: int, /) -> object:
        """Writes one byte."""

    def write_i2c_block_data(self, address: int, first: int, rest: Sequence[int], /) -> object:
        """Writes a byte and up to 32 more in one transfer."""


class Wire(Protocol):
    """An open device."""

    def send(self, screen: _native.Screen) -> None:
        """Sends the steps, and waits where they say."""

    def close(self) -> None:
        """Gives back what was opened here."""


class I2cWire:
    """An I2C bus behind a function that makes one write."""

    def __init__(self, write: Callable[[int, bytes], object], display: _native.Display) -> None:
        self._write, self._display = write, display

    def send(self, screen: _native.Screen) -> None:
        for kind, *values in screen.steps:
            if kind == "wait":
                time.sleep(values[0] / 1e6)
            else:
                self._write_in_parts(*values)

    def _write_in_parts(self, address: int, data: bytes) -> None:
        """Linux refuses a write that is too long for a USB adapter before it sends any of it."""
        try:
            self._write(address, data)
        except OSError as cause:
            if cause.errno != errno.EINVAL or not (halves := self._display.halve(data)):
                raise
            for half in halves:
                self._write_in_parts(address, half)

    def close(self) -> None:
        pass


def long_write(bus: SMBus) -> Callable[[int, bytes], object] | None:
    """A way past the length of a block, which only smbus2 has."""
    smbus2, transfer = sys.modules.get("smbus2"), getattr(bus, "i2c_rdwr", None)
    if smbus2 is None or transfer is None:
        return None
    return lambda address, data: transfer(smbus2.i2c_msg.write(address, data))


def smbus_wire(bus: SMBus, display: _native.Display) -> I2cWire:
    """A bus that stays the caller's to close."""
    write_long = long_write(bus)

    def write(address: int, data: bytes) -> None:
        try:
            if len(data) == 1:
                bus.write_byte(address, data[0])
            elif len(data) > SMBUS_MOST_BYTES and write_long:
                write_long(address, data)
            else:
                bus.write_i2c_block_data(address, data[0], list(data[1:]))
        except OSError as cause:
            raise _explained("SMBus", address, cause) from cause

    return I2cWire(write, display)


class LinuxWire:
    """One of Linux's I2C devices, by its path or its number."""

    def __init__(self, device: Path | int, display: _native.Display) -> None:
        if sys.platform != "linux":
            raise OSError(errno.ENOTSUP, "only Linux has such devices; use lcdtext.Emulator() here")
        self._path = f"/dev/i2c-{device}" if isinstance(device, int) else device
        self._display = display
        self._address: int | None = None
        try:
            self._file = os.open(self._path, os.O_RDWR)
        except OSError as cause:
            raise _explained(self._path, display.address or 0, cause) from None
        self._finalizer = weakref.finalize(self, os.close, self._file)
        # A script may still clear its display from an atexit function.
        self._finalizer.atexit = False

    def send(self, screen: _native.Screen) -> None:
        I2cWire(self._write, self._display).send(screen)

    def close(self) -> None:
        self._finalizer()

    def _write(self, address: int, data: bytes) -> None:
        import fcntl  # Windows has none, and can still use the rest of the package.

        try:
            if address != self._address:
                fcntl.ioctl(self._file, _I2C_SLAVE, address)
                self._address = address
            if os.write(self._file, data) != len(data):
                raise OSError(errno.EIO, "a short write")
        except OSError as cause:
            raise _explained(self._path, address, cause) from None


def _explained(device: Path, address: int, cause: OSError) -> OSError:
    """The same kind of error, with the command's advice."""
    if cause.errno is None:
        return OSError(f"{device}: {cause}")
    return OSError(cause.errno, _native.explain(device, address, cause.errno))
