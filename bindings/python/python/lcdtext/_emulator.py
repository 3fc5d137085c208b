"""A display that needs no hardware."""

import errno
import math
import threading

from . import _native
from ._options import DRIVING, Path, Value, spelt, whole
from ._preview import Preview
from ._report import Report

#: The Japanese ROMs list β and a kana's sound mark first for these shapes.
_LIKELIER = "ß°"


class Emulator:
    """A strict emulator of a display and its bus, to give to `Lcd` as its `device`.

    With no arguments it becomes the display of the first `Lcd` that gets it. With those of an
    `Lcd`, it is that display whatever drives it. It takes no real time.
    """

    def __init__(
        self, display: str | None = None, *, charset: Path | None = None, **options: Value
    ) -> None:
        self.is_connected = True
        """Set it False, and the bus fails as it would with a loose wire."""
        self._lock = threading.RLock()
        self._parts: tuple[_native.Display, _native.Player] | None = None
        self._expected = ""
        self._report = Report()
        if display is not None:
            self._become(_native.Display(display, charset, spelt(options, DRIVING)))
        elif charset is not None or options:
            raise ValueError("an emulator with options needs the name of its display too")

    @property
    def rows(self) -> list[str]:
        """The text on the glass, as read from its dots. U+FFFD is a shape that is no character."""
        return self.preview().rows

    @property
    def violations(self) -> list[str]:
        """All that a real chip would have got wrong, such as a write while it was busy."""
        with self._lock:
            return self._wired()[1].violations()

    def preview(self) -> Preview:
        """The glass as it is now."""
        with self._lock:
            return Preview(self._wired()[1].preview(self._expected + _LIKELIER), self._report)

    def power_cycle(self) -> None:
        """Has the display forget everything, as after a power cut."""
        with self._lock:
            display = self._wired()[0]
            self._parts = (display, display.player())

    def write(self, address: int, data: bytes) -> None:
        """Takes one I2C write from another driver."""
        with self._lock:
            self._reached().write(whole("the address", address, 0x7F), bytes(data))

    def wait(self, seconds: float) -> None:
        """Lets the time pass for which another driver sleeps."""
        if not 0 <= seconds <= 3600:
            raise ValueError(f"cannot wait {seconds} seconds; give from 0 to 3600")
        with self._lock:
            self._wired()[1].wait(math.ceil(seconds * 1e6))

    def _become(self, display: _native.Display) -> None:
        with self._lock:
            self._parts = self._parts or (display, display.player())

    def _play(self, screen: _native.Screen, expected: str, report: Report) -> None:
        with self._lock:
            self._reached().play(screen)
            self._expected, self._report = expected, report

    def _wired(self) -> tuple[_native.Display, _native.Player]:
        if self._parts is None:
            raise ValueError("the emulator has no display yet; name one, or give it to an Lcd")
        return self._parts

    def _reached(self) -> _native.Player:
        if not self.is_connected:
            raise OSError(errno.EIO, "nothing answers: the emulator is not connected")
        return self._wired()[1]

    def _repr_png_(self) -> bytes:
        return self.preview().to_bytes()

    def __str__(self) -> str:
        return str(self.preview())
