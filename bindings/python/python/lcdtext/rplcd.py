"""RPLCD's I2C class, with Unicode and with far fewer bytes on the bus.

A script changes one line:

    from lcdtext.rplcd import CharLCD  # was: from RPLCD.i2c import CharLCD
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from . import _native
from ._lcd import Device, Lcd, Look
from ._memory import Cell, Memory, cells_of
from ._options import Value, whole
from ._report import Report

__all__ = ["CharLCD"]

_CHARSETS = {"A00": "hd44780-a00", "A02": "hd44780-a02", "ST0B": "rw1063-european"}
_LOOKS: dict[str, Look] = {"line": "underline", "blink": "blink", "both": "both"}
_LINE_ENDS = ("\r", "\n")


class _Config(NamedTuple):
    rows: int
    cols: int
    dotsize: int


class CharLCD:
    """An HD44780 behind an I2C expander, with the arguments and methods of `RPLCD.i2c.CharLCD`.

    `port` may also be any `device` of `lcdtext.Lcd`, such as an `lcdtext.Emulator()`. `charmap`
    must name the ROM that the display really has.
    """

    def __init__(
        self,
        i2c_expander: str,
        address: int,
        expander_params: Mapping[str, str] | None = None,
        port: Device = 1,
        cols: int = 20,
        rows: int = 4,
        dotsize: int = 8,
        charmap: str = "A02",
        auto_linebreaks: bool = True,
        backlight_enabled: bool = True,
    ) -> None:
        charset = _CHARSETS[_one_of("charmap", charmap, *_CHARSETS)]
        if dotsize not in (8, 10):
            raise ValueError("dotsize must be 8 or 10")
        if cols * rows > 80:
            raise ValueError(f"one controller cannot drive {cols}x{rows}; use lcdtext.Lcd")
        self._lcd = Lcd(
            f"hd44780:{cols}x{rows}" + ("@00" if rows == 1 else ""),
            device=port,
            charset=charset,
            font=(),
            glyphs=None,
            address=address,
            no_backlight=not backlight_enabled,
            **_wiring(i2c_expander, expander_params or {}),
        )
        self.lcd = _Config(rows, cols, dotsize)
        self.auto_linebreaks = auto_linebreaks
        self.recent_auto_linebreak = False
        self.report = Report()
        """Where the glass differs from what was written. RPLCD has no such thing."""
        self._rom = _native.rom_characters(charset)
        self._memory = Memory(cols, rows)
        self._custom: list[Sequence[int]] = [[0] * 8] * 8
        self._position = (0, 0)
        self._align, self._shift, self._cursor = "left", "cursor", "hide"

    def close(self, clear: bool = False) -> None:
        """Closes the device, and first blanks the display if asked."""
        if clear:
            self.clear()
        self._lcd.close()

    def write_string(self, value: str) -> None:
        """Writes text at the cursor. "\\n" moves it down a row, and "\\r" to the row's start."""
        cells, index = cells_of(value), 0
        while index < len(cells):
            cell = cells[index]
            row, column = self._position
            if cell not in _LINE_ENDS:
                self._put(cell)
            elif self.recent_auto_linebreak and {*cells[index : index + 2]} == {*_LINE_ENDS}:
                index += 1  # The text has just broken the line by itself.
            elif cell == "\n":
                self._move((row + 1) % self.lcd.rows, column)
            else:
                self._move(row, self._first_column())
            index += 1
        self._flush()

    def write(self, value: int) -> None:
        """Writes the character that has this code in the ROM, or a custom one."""
        code = whole("the code", value, 255)
        self._put(code % 8 if code < 16 else self._rom[code] or "\ufffd")
        self._flush()

    def cr(self) -> None:
        """Moves the cursor to the start of its row."""
        self.write_string("\r")

    def lf(self) -> None:
        """Moves the cursor down a row."""
        self.write_string("\n")

    def crlf(self) -> None:
        """Moves the cursor to the start of the next row."""
        self.write_string("\r\n")

    def clear(self) -> None:
        """Blanks the display, and does what `home` does."""
        self._memory.clear()
        self.home()

    def home(self) -> None:
        """Moves the cursor to the top left, and undoes any shift."""
        self._memory.shift = 0
        self.cursor_pos = (0, 0)

    def shift_display(self, amount: int) -> None:
        """Moves all rows to the right, or with a negative amount to the left."""
        self._memory.shift -= amount
        self._flush()

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        """Gives the custom character 0 to 7 its eight rows. It takes a slot only while on show."""
        if len(bitmap) != 8:
            raise ValueError("a bitmap needs 8 rows")
        self._custom[whole("the location", location, 7)] = [row & 0b11111 for row in bitmap]
        self._flush()

    def command(self, value: int) -> None:
        """Does what an instruction of the HD44780 would. A function set is ignored."""
        value = whole("the instruction", value, 255)
        match value.bit_length():
            case 1:
                self.clear()
            case 2:
                self.home()
            case 3:
                self._align = "left" if value & 0x02 else "right"
                self._shift = "display" if value & 0x01 else "cursor"
            case 4:
                self._lcd.is_on = bool(value & 0x04)
                self._cursor = ("hide", "blink", "line", "both")[value & 0x03]
            case 5 if value & 0x08:
                self._memory.shift -= 1 if value & 0x04 else -1
            case 5:
                self._memory.step(1 if value & 0x04 else -1)
            case 7:
                raise ValueError("lcdtext assigns the CGRAM slots itself; use create_char")
            case 8:
                self._memory.go_to_address(value & 0x7F)
        self._flush()

    @property
    def cursor_pos(self) -> tuple[int, int]:
        """The row and the column of the cursor."""
        return self._position

    @cursor_pos.setter
    def cursor_pos(self, value: Sequence[int]) -> None:
        if not isinstance(value, Sequence) or len(value) != 2:
            raise ValueError("cursor_pos needs a row and a column, as in (1, 0)")
        last_column = self.lcd.cols - 1 if self.auto_linebreaks else 0x7F
        row = whole("the row", value[0], self.lcd.rows - 1)
        self._move(row, whole("the column", value[1], last_column))
        self._flush()

    @property
    def text_align_mode(self) -> str:
        """The side from which writing moves on: "left" or "right"."""
        return self._align

    @text_align_mode.setter
    def text_align_mode(self, value: str) -> None:
        self._align = _one_of("text_align_mode", value, "left", "right")

    @property
    def write_shift_mode(self) -> str:
        """What moves with each character: the "cursor" or the whole "display"."""
        return self._shift

    @write_shift_mode.setter
    def write_shift_mode(self, value: str) -> None:
        self._shift = _one_of("write_shift_mode", value, "cursor", "display")

    @property
    def cursor_mode(self) -> str:
        """The look of the cursor: "hide", "line" or "blink"."""
        return self._cursor

    @cursor_mode.setter
    def cursor_mode(self, value: str) -> None:
        self._cursor = _one_of("cursor_mode", value, "hide", "line", "blink")
        self._flush()

    @property
    def display_enabled(self) -> bool:
        """Whether the glass shows anything."""
        return self._lcd.is_on

    @display_enabled.setter
    def display_enabled(self, value: bool) -> None:
        self._lcd.is_on = value
        self._flush()

    @property
    def backlight_enabled(self) -> bool:
        """Whether the backlight is on."""
        return self._lcd.backlight

    @backlight_enabled.setter
    def backlight_enabled(self, value: bool) -> None:
        self._lcd.backlight = value
        self._flush()

    def _first_column(self) -> int:
        return 0 if self._align == "left" else self.lcd.cols - 1

    def _move(self, row: int, column: int) -> None:
        self._position = (row, column)
        self._memory.go_to(row, column)

    def _put(self, cell: Cell) -> None:
        memory, (row, column) = self._memory, self._position
        step = 1 if self._align == "left" else -1
        # RPLCD skips a character that its row holds already, so the display does not shift for it.
        is_skipped = column < self.lcd.cols and memory.cells[memory.counter] == cell
        if self._shift == "display" and not is_skipped:
            memory.shift += step
        memory.cells[memory.counter] = cell
        memory.step(step)
        self._position = (row, column + step)
        self.recent_auto_linebreak = self.auto_linebreaks and not 0 <= column + step < self.lcd.cols
        if self.recent_auto_linebreak:
            self._move((row + 1) % self.lcd.rows, self._first_column())

    def _flush(self) -> None:
        lcd, memory = self._lcd, self._memory
        window = memory.window()
        cells = [[memory.cells[number] for number in row] for row in window]
        lcd.screen._grid([[c if isinstance(c, str) else self._custom[c] for c in r] for r in cells])
        lcd.hide_cursor()
        for row, numbers in enumerate(window):
            if self._cursor != "hide" and memory.counter in numbers:
                lcd.show_cursor(row, numbers.index(memory.counter), _LOOKS[self._cursor])
        self.report = lcd.flush()


def _wiring(expander: str, parameters: Mapping[str, str]) -> dict[str, Value]:
    """The bus and its pins, as RPLCD expects each expander to be wired."""
    if expander in ("PCF8574", "MCP23008"):
        return {"bus": expander.lower()}
    raise NotImplementedError(
        f"the expander {expander!r} is not supported; use PCF8574 or MCP23008"
    )


def _one_of(name: str, value: str, *choices: str) -> str:
    if value not in choices:
        raise ValueError(f"{name} cannot be {value!r}; use one of {', '.join(choices)}")
    return value
