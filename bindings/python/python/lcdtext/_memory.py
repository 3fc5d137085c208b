"""The HD44780's memory as a script that addresses it expects it to be."""

import unicodedata
from typing import TypeAlias

#: A character, or the number of a custom one.
Cell: TypeAlias = str | int

_CELLS = 80
#: The marks of voiced kana, and their forms that take a cell.
_SOUND_MARKS = {"\u3099": "\u309b", "\u309a": "\u309c"}


class Memory:
    """Eighty cells in one or two lines, with a window onto them that can shift.

    Cells are numbered in the order in which the chip's counter visits them.
    """

    def __init__(self, columns: int, rows: int) -> None:
        self._columns, self._rows = columns, rows
        self._line = _CELLS if rows == 1 else _CELLS // 2
        self.cells: list[Cell] = [" "] * _CELLS
        self.counter = 0
        self.shift = 0
        """How many cells the text has moved to the left."""

    def clear(self) -> None:
        self.cells, self.counter, self.shift = [" "] * _CELLS, 0, 0

    def go_to(self, row: int, column: int) -> None:
        self.counter = (row % 2 * self._line + row // 2 * self._columns + column) % _CELLS

    def go_to_address(self, address: int) -> None:
        self.counter = (address if self._rows == 1 else address // 64 * 40 + address % 64) % _CELLS

    def step(self, cells: int) -> None:
        self.counter = (self.counter + cells) % _CELLS

    def window(self) -> list[list[int]]:
        """The number of the cell at each place of the glass."""
        return [
            [
                row % 2 * self._line + (row // 2 * self._columns + column + self.shift) % self._line
                for column in range(self._columns)
            ]
            for row in range(self._rows)
        ]


def cells_of(text: str) -> list[Cell]:
    """What each cell gets of a text. Line ends stay, and "\\0" to "\\7" are custom characters."""
    cells: list[Cell] = []
    for character in text:
        last = cells[-1] if cells else None
        parts = unicodedata.normalize("NFD", character)
        if character < "\x08":
            cells.append(ord(character))
        elif character in _SOUND_MARKS:
            cells.append(_SOUND_MARKS[character])
        elif parts[-1] in _SOUND_MARKS:
            cells += [parts[0], _SOUND_MARKS[parts[-1]]]
        elif unicodedata.category(character) not in ("Mn", "Me", "Cf"):
            cells.append(character)
        elif isinstance(last, str) and last not in "\r\n":
            cells[-1] = last + character
    return cells
