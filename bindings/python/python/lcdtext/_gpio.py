"""A display on GPIO pins."""

import errno
import sys
import time
from collections.abc import Sequence
from dataclasses import dataclass

from . import _native
from ._options import Path, whole

#: Longer than any of the chips' set-up times and enable pulses.
_EDGE_NS = 1000


@dataclass(frozen=True, kw_only=True)
class Gpio:
    """The lines to which a display is wired, to give to `Lcd` as its `device`.

    They are numbered as `gpioinfo` lists them: on a Raspberry Pi, by their BCM numbers. Wire RW to
    ground.
    """

    rs: int
    e: int
    data: Sequence[int]
    """D4 to D7, or D0 to D7."""
    e2: int | None = None
    """The second enable of a 40x4."""
    backlight: int | None = None
    """High while the backlight is on."""
    chip: Path = "/dev/gpiochip0"

    def __post_init__(self) -> None:
        if len(self.data) not in (4, 8):
            raise ValueError("`data` needs four lines, D4 to D7, or eight, D0 to D7")
        lines = [whole("a GPIO line", line, 0xFFFF) for line in self._lines()]
        for line in lines:
            if lines.count(line) > 1:
                raise ValueError(f"the GPIO line {line} is used twice")

    def _lines(self) -> list[int]:
        lines = [self.rs, self.e, *self.data, self.e2, self.backlight]
        return [line for line in lines if line is not None]


class GpioWire:
    """The lines, claimed through Linux's GPIO character device."""

    def __init__(self, pins: Gpio) -> None:
        if sys.platform != "linux":
            raise OSError(errno.ENOTSUP, "only Linux has such devices; use lcdtext.Emulator() here")
        self._pins = pins
        try:
            self._lines = _native.Lines(pins.chip, pins._lines())
        except OSError as cause:
            raise OSError(
                f"{pins.chip}: {cause}; give a `chip` that `gpiodetect` lists and lines that "
                "`gpioinfo` shows as unused, and join the device's group, usually gpio"
            ) from None

    def send(self, screen: _native.Screen) -> None:
        pins = self._pins
        for kind, *values in screen.steps:
            if kind == "wait":
                time.sleep(values[0] / 1e6)
            elif kind == "strobe":
                self._strobe(*values)
            else:
                # As the step asks, the enable lines also return to rest.
                levels = [(pins.backlight, values[0]), (pins.e, False), (pins.e2, False)]
                self._set([(line, level) for line, level in levels if line is not None])

    def close(self) -> None:
        del self._lines

    def _strobe(self, controller: int, rs: bool, byte: int) -> None:
        pins = self._pins
        enable = pins.e2 if controller else pins.e
        if enable is None:
            raise ValueError("this glass has two controllers; give Gpio the line `e2`")
        bits = zip(pins.data, range(8 - len(pins.data), 8), strict=True)
        self._set([(pins.rs, rs), *((line, bool(byte >> bit & 1)) for line, bit in bits)])
        try:
            self._set([(enable, True)])
        finally:
            self._set([(enable, False)])

    def _set(self, levels: list[tuple[int, bool]]) -> None:
        self._lines.set(levels)
        end = time.perf_counter_ns() + _EDGE_NS
        while time.perf_counter_ns() < end:
            pass
