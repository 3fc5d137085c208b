"""A display on its device."""

import os
import time
from collections.abc import Callable
from typing import TYPE_CHECKING, Literal, TypeAlias

from . import _native
from ._devices import SMBUS_MOST_BYTES, I2cWire, LinuxWire, SMBus, Wire, long_write, smbus_wire
from ._emulator import Emulator
from ._gpio import Gpio, GpioWire
from ._options import DRIVING, Glyphs, Path, Paths, Value, spelt, whole, with_fonts
from ._region import Region
from ._report import Report, report_of
from ._surface import Surface

if TYPE_CHECKING:
    from typing_extensions import Self

Look: TypeAlias = Literal["underline", "blink", "both"]
Device: TypeAlias = int | Path | Emulator | Gpio | SMBus | Callable[[int, bytes], object]


class Lcd:
    """A display: draw a whole screen, then flush it. Only the changes are sent.

    `display` is a name such as "lcd2004" or "hd44780:16x2". `device` is the number or the path of
    a Linux I2C device, a `Gpio`, an `Emulator`, an smbus2 `SMBus`, or a function that is called
    with the address and the bytes of each I2C write. `charset` names the ROM, `font` names files of
    glyphs, and `glyphs` gives characters their rows of dots. The other keywords are the command's
    `options`, such as `address=0x3F`.

    It starts the chip at once. A bad argument raises `ValueError`, and a fault of the bus
    `OSError`, after which the next flush repairs the display. Threads may share it.
    """

    def __init__(
        self,
        display: str,
        *,
        device: Device = 1,
        charset: Path | None = None,
        font: Paths = (),
        glyphs: Glyphs | None = None,
        **options: Value,
    ) -> None:
        native = with_fonts(_suited(display, charset, options, device), font, glyphs, None)
        columns, rows = native.size
        self._surface = Surface(native)
        self._screen = Region(self._surface, range(rows), range(columns), native.style([]))
        self._is_lit, self._is_on = not options.get("no_backlight"), not options.get("display_off")
        self._is_in_doubt = False
        self._wire = _opened(device, native)
        try:
            with self._surface.driver() as driver:
                self._send(driver.start())
        except BaseException:
            self.close()
            raise

    @property
    def screen(self) -> Region:
        """The whole screen."""
        return self._screen

    def row(self, row: int) -> Region:
        """One row, in which text is cut off and not wrapped. -1 is the last."""
        return self._screen.row(row)

    @property
    def size(self) -> tuple[int, int]:
        """Its columns and rows."""
        return self._screen.size

    def show(self, text: object) -> Report:
        """Replaces the screen with the text, and flushes.

        Form feeds, `page=True` and `marquee=True` make several screens, which take turns for
        `interval` milliseconds each before it returns.
        """
        with self._surface.driver() as driver:
            if self._is_in_doubt:
                self._send(driver.flush(True))
            screens = driver.screens(str(text))
            for index, screen in enumerate(screens):
                # The driver has gone ahead to the last screen.
                self._is_in_doubt = True
                if index > 0 and not isinstance(self._wire, Emulator):
                    time.sleep(self._surface.display.interval)
                if index == 0 or screen.text:
                    self._surface.note(self._screen._rows, self._screen._columns, screen.text)
                self._send(screen)
            return report_of(screens)

    def flush(self) -> Report:
        """Sends what has changed, and says where the glass differs from what was drawn."""
        with self._surface.driver() as driver:
            return self._send(driver.flush(self._is_in_doubt))

    def refresh(self) -> Report:
        """Starts the chip again and sends everything, as is needed after noise or a power cut."""
        with self._surface.driver() as driver:
            return self._send(driver.flush(True))

    def show_cursor(self, row: int, column: int, look: Look = "underline") -> None:
        """Puts the cursor on a cell from the next flush on. It stays there whatever is drawn."""
        columns, rows = self.size
        at = whole("the row", row, rows - 1), whole("the column", column, columns - 1)
        with self._surface.driver() as driver:
            driver.cursor(at, look)

    def hide_cursor(self) -> None:
        """Hides the cursor from the next flush on."""
        with self._surface.driver() as driver:
            driver.cursor(None, "")

    @property
    def backlight(self) -> bool:
        """Whether the backlight is on from the next flush on, where the bus has a pin for it."""
        return self._is_lit

    @backlight.setter
    def backlight(self, is_on: bool) -> None:
        with self._surface.driver() as driver:
            self._is_lit = bool(is_on)
            driver.set_backlight(self._is_lit)

    def adjust(self, **options: Value) -> None:
        """Changes `contrast`, `brightness`, `icons` or `backlight_colour` at the next flush."""
        with self._surface.driver() as driver:
            driver.adjust(spelt(options, DRIVING))

    @property
    def is_on(self) -> bool:
        """Whether the glass shows anything from the next flush on. The text is kept."""
        return self._is_on

    @is_on.setter
    def is_on(self, is_on: bool) -> None:
        with self._surface.driver() as driver:
            self._is_on = bool(is_on)
            driver.set_display(self._is_on)

    def close(self) -> None:
        """Closes the device, if it was opened here. What was flushed stays on the glass."""
        if self._surface.close() and not isinstance(self._wire, Emulator):
            self._wire.close()

    def __enter__(self) -> "Self":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __repr__(self) -> str:
        return f"<lcdtext.Lcd {self._surface.display.name}>"

    def _send(self, screen: _native.Screen) -> Report:
        # Any exception, even a KeyboardInterrupt, may leave the chip halfway through a byte.
        self._is_in_doubt = True
        report = report_of([screen])
        if isinstance(self._wire, Emulator):
            self._wire._play(screen, self._surface.noted(), report)
        else:
            self._wire.send(screen)
        self._is_in_doubt = False
        return report


def _suited(
    name: str, charset: Path | None, options: dict[str, Value], device: Device
) -> _native.Display:
    """The display, on a bus that the device can drive."""
    given = spelt(options, DRIVING)
    if isinstance(device, Gpio):
        bus = f"gpio{len(device.data)}"
        if options.get("bus") not in (None, bus):
            raise ValueError(f"these GPIO lines are the bus {bus}; leave `bus` out")
        return _native.Display(name, charset, [*given, ("bus", bus)])
    display = _native.Display(name, charset, given)
    if display.address is None and not isinstance(device, Emulator):
        raise ValueError(
            f"the bus {display.buses[0]} is not I2C; choose another `bus`, "
            "or give a Gpio or an Emulator as the `device`"
        )
    if isinstance(device, SMBus) and not long_write(device):
        most = min(int(dict(given).get("max_transfer", SMBUS_MOST_BYTES)), SMBUS_MOST_BYTES)
        return _native.Display(name, charset, [*given, ("max_transfer", str(most))])
    return display


def _opened(device: Device, display: _native.Display) -> Wire | Emulator:
    if isinstance(device, Emulator):
        device._become(display)
        return device
    if isinstance(device, Gpio):
        return GpioWire(device)
    if isinstance(device, SMBus):
        return smbus_wire(device, display)
    if isinstance(device, int | str | os.PathLike):
        return LinuxWire(device, display)
    if callable(device):
        return I2cWire(device, display)
    raise ValueError(
        f"{device!r} is no device; give the number or the path of an I2C device, a Gpio, "
        "an Emulator, an SMBus or a function"
    )
