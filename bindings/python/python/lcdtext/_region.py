"""Rectangles of the screen, and what is drawn in them."""

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace

from . import _native
from ._options import DRIVING, Dots, Value, dot_rows, spelt, whole
from ._surface import Surface

#: The steps into which a bar's length is divided: far more than it has dots.
_STEPS = 1 << 20
#: The options that say how text is laid out within a region.
_STYLES = ("align", "wrap", "ellipsis", "bold", "inverse")


@dataclass(frozen=True, eq=False, repr=False)
class Region:
    """A rectangle of an `Lcd`'s screen, which `Lcd.screen` and `Lcd.row` give.

    Each drawing replaces all that it held, and reaches the glass at the next `Lcd.flush`. What
    does not fit is cut off and reported.
    """

    _surface: Surface
    _rows: range
    _columns: range
    _style: _native.Style
    _changes: tuple[tuple[str, str], ...] = ()
    _is_line: bool = False

    @property
    def size(self) -> tuple[int, int]:
        """Its columns and rows."""
        return len(self._columns), len(self._rows)

    def row(self, row: int) -> "Region":
        """One of its rows, in which text is cut off and not wrapped. -1 is the last."""
        count = len(self._rows)
        if not -count <= row < count:
            raise ValueError(f"there is no row {row}; the {count} rows are counted from 0")
        return replace(self, _rows=self._rows[row:][:1], _is_line=True)

    def rows(self, start: int | None = None, stop: int | None = None) -> "Region":
        """Some of its rows, as the slice `[start:stop]` would choose them."""
        return replace(self, _rows=self._rows[start:stop])

    def columns(self, start: int | None = None, stop: int | None = None) -> "Region":
        """Some of its columns, as the slice `[start:stop]` would choose them."""
        return replace(self, _columns=self._columns[start:stop])

    def style(self, **options: Value) -> "Region":
        """The same cells with other options of layout, such as `align="right"`.

        They are `align`, `wrap`, `ellipsis`, `bold` and `inverse`.
        """
        for name in options:
            if name not in _STYLES:
                raise ValueError(f"a region has no `{name}`; use one of {', '.join(_STYLES)}")
        changes = (*self._changes, *spelt(options, DRIVING))
        return replace(self, _style=self._surface.display.style(changes), _changes=changes)

    def clear(self) -> None:
        """Blanks it."""
        self.print("")

    def print(self, text: object, **options: Value) -> None:
        """Writes text, or any value as `str` gives it. The options are those of `style`."""
        region, text = self.style(**options) if options else self, str(text)
        with self._drawing(text) as driver:
            driver.print(region._place, text)

    def page(self, text: str) -> str:
        """Writes as much of the text as fits, and returns the rest."""
        with self._drawing(text) as driver:
            return driver.page(self._place, text)

    def measure(self, text: str) -> tuple[int, int]:
        """The columns and rows that the text would take here. It draws nothing."""
        with self._surface.driver() as driver:
            return driver.measure(self._place, text)

    def field(self, label: str, value: object) -> None:
        """A label at the left and a value at the right. The label gives way."""
        with self._drawing(f"{label} {value}") as driver:
            driver.field(self._place, label, str(value))

    def marquee(self, text: str, tick: int, *, gap: int = 3, pause: int = 3) -> int:
        """A line that moves by a cell each tick, unless it fits. Returns the ticks of one round.

        `gap` blank cells follow the text, and its start stays for `pause` extra ticks.
        """
        pace = whole("tick", tick, 2**64 - 1), whole("gap", gap, 255), whole("pause", pause, 65535)
        with self._drawing(text) as driver:
            return driver.marquee(self._place, text, *pace)

    def bar(self, fraction: float, *, vertical: bool = False) -> None:
        """A bar, to the nearest dot. It is empty only at 0 or less, and full only at 1 or more."""
        with self._drawing("") as driver:
            driver.bar(self._place, _steps(fraction), _STEPS, bool(vertical))

    def sparkline(
        self, values: Iterable[float], *, low: float | None = None, high: float | None = None
    ) -> None:
        """A cell for each of the last values, on a scale from `low` to `high` or of their own."""
        shown = list(values)[-len(self._columns) :]
        low = min(shown, default=0) if low is None else low
        high = max(shown, default=0) if high is None else high
        steps = [_steps((value - low) / (high - low) if high != low else 0.5) for value in shown]
        with self._drawing("") as driver:
            driver.sparkline(self._place, steps, _STEPS)

    def big_digits(self, value: object) -> None:
        """A number or a time such as "12:30", in figures two rows high."""
        with self._drawing(str(value)) as driver:
            driver.big_digits(self._place, str(value))

    def menu(
        self,
        items: Sequence[str | tuple[str, object]],
        selected: int,
        *,
        mark: str = ">",
        editing: int | None = None,
    ) -> None:
        """A list that keeps its selected item in view. An item is a text, or a label and a value.

        With `editing`, the cursor stands in the selected row, that many cells from its last.
        """
        rows = [(item[0], str(item[1])) if isinstance(item, tuple) else str(item) for item in items]
        selected = whole("selected", selected, max(len(rows) - 1, 0))
        editing = None if editing is None else whole("editing", editing, 255)
        near = rows[max(selected - len(self._rows), 0) : selected + len(self._rows)]
        with self._drawing("".join("".join(row) for row in near)) as driver:
            driver.menu(self._place, rows, selected, mark, editing)

    def dots(self, rows: Dots) -> None:
        """Puts 5x8 dots in its first cell: rows as numbers, or drawn as in ".#.#.".

        A screen holds eight different such cells, which may change at every flush.
        """
        numbers = dot_rows(rows)
        if len(numbers) not in (7, 8) or max(numbers) > 0b11111:
            raise ValueError("a cell has 7 or 8 rows of 5 dots")
        self._grid([[[*numbers, 0][:8]]])

    def _grid(self, rows: Sequence[Sequence[str | Sequence[int]]]) -> None:
        """Puts a character or eight rows of dots in each cell."""
        text = "".join(cell for row in rows for cell in row if isinstance(cell, str))
        with self._drawing(text) as driver:
            driver.grid(self._place, rows)

    @property
    def _place(self) -> tuple[tuple[int, int], tuple[int, int], bool, _native.Style]:
        rows, columns = self._rows, self._columns
        return (rows.start, rows.stop), (columns.start, columns.stop), self._is_line, self._style

    @contextmanager
    def _drawing(self, text: str) -> Iterator[_native.Driver]:
        with self._surface.driver() as driver:
            yield driver
            self._surface.note(self._rows, self._columns, text)

    def __repr__(self) -> str:
        return f"<lcdtext.Region rows={self._rows} columns={self._columns}>"


def _steps(fraction: float) -> int:
    """Rounded towards the middle, so that almost full is not full."""
    if math.isnan(fraction):
        raise ValueError("the value is not a number")
    if not 0 < fraction < 1:
        return 0 if fraction <= 0 else _STEPS
    return min(max(round(fraction * _STEPS), 1), _STEPS - 1)
