"""From keywords to a display. The options come from the library's table, so none is listed here."""

import operator
import os
import warnings
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from . import _native

Path: TypeAlias = str | os.PathLike[str]
Paths: TypeAlias = Path | Iterable[Path]
Dots: TypeAlias = Sequence[int] | Sequence[str]
Glyphs: TypeAlias = Mapping[str, Dots]
Value: TypeAlias = str | bytes | float | bool | tuple[int, int] | Mapping[str, int] | None

#: The jobs whose options each kind of call takes.
DRIVING = frozenset({"show", "device", "picture"})
CHECKING = frozenset({"check"})
#: The values that may be given as tuples, and what stands between their numbers.
_PAIRS: dict[str | None, str] = {"COLUMNSxROWS": "x", "ROW,COLUMN": ","}


@dataclass(frozen=True)
class Option:
    """One of the command's options, which is a keyword here."""

    name: str
    """The keyword, such as `max_transfer` for `--max-transfer`."""
    value: str | None
    """What it takes, such as `BYTES`, or None if it is True or False."""
    choices: tuple[str, ...]
    """Its values, if they are few."""
    help: str
    """One line about it."""
    jobs: frozenset[str]
    """The jobs that read it: "show", "device", "picture" or "check"."""


_OPTIONS = {
    option.name: option
    for name, value, choices, about, jobs in _native.settings()
    if (DRIVING | CHECKING).intersection(jobs)
    for option in [Option(name.replace("-", "_"), value, tuple(choices), about, frozenset(jobs))]
}


def options() -> list[Option]:
    """Every option that `Lcd`, `Emulator`, `preview`, `encode` or `check` takes as a keyword."""
    return list(_OPTIONS.values())


def spelt(keywords: Mapping[str, Value], jobs: frozenset[str]) -> list[tuple[str, str]]:
    """The options as the command would be given them. None stands for the default."""
    pairs = []
    for keyword, value in keywords.items():
        name = keyword.replace("color", "colour")
        option = _OPTIONS.get(name)
        if option and not option.jobs & jobs:
            raise ValueError(f"`{name}` has no effect on this job; leave it out")
        if isinstance(value, bool) or (option and not option.value and isinstance(value, int)):
            pairs.append((name, "on" if value else "off"))
        elif isinstance(value, Mapping):
            pairs.append((name, ",".join(f"{key}={pin}" for key, pin in value.items())))
        elif isinstance(value, bytes):
            pairs.append((name, value.hex(",")))
        elif isinstance(value, tuple) and option and option.value in _PAIRS:
            pairs.append((name, _PAIRS[option.value].join(map(str, value))))
        elif value is not None:
            pairs.append((name, str(value)))
    return pairs


def whole(name: str, number: int, most: int) -> int:
    """The number, if it lies from 0 to `most`."""
    if not 0 <= operator.index(number) <= most:
        raise ValueError(f"{name} is {number}; give a whole number from 0 to {most}")
    return operator.index(number)


def dot_rows(dots: Dots) -> list[int]:
    """Rows that are given as numbers, or drawn as in ".#.#."."""
    rows = []
    for row in dots.split() if isinstance(dots, str) else dots:
        if isinstance(row, str):
            if not row or row.strip(".#"):
                raise ValueError(f"{row!r} is no row of dots; draw it with # and .")
            row = int(row.replace("#", "1").replace(".", "0"), 2)
        rows.append(whole("a row of dots", row, 0xFFFF))
    return rows


def paths(given: Paths) -> list[Path]:
    """One path or several, as a list."""
    return [given] if isinstance(given, str | os.PathLike) else list(given)


def warn(lines: Iterable[str], depth: int = 1) -> None:
    """Warns the user's code, which is `depth` calls above the caller."""
    for line in lines:
        warnings.warn(line, stacklevel=depth + 2)


def with_fonts(
    display: _native.Display, font: Paths, glyphs: Glyphs | None, text: str | None
) -> _native.Display:
    """The display with the user's glyphs: for `text`, or for whatever text may come."""
    drawn = [(character, dot_rows(dots)) for character, dots in (glyphs or {}).items()]
    for character, _ in drawn:
        if len(character) != 1:
            raise ValueError(f"{character!r} is not one character; name a glyph like '\\ue000'")
    display, notices = display.with_fonts(paths(font), drawn, text)
    warn(notices, depth=2)
    return display
