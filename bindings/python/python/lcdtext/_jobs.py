"""The command's jobs that need no display, with ordinary Python values."""

import json
from dataclasses import dataclass
from typing import Any, Literal

from . import _native
from ._options import CHECKING, DRIVING, Glyphs, Path, Paths, Value, paths, spelt, warn, with_fonts
from ._preview import Preview
from ._report import report_of


def preview(
    display: str,
    text: str,
    *,
    charset: Path | None = None,
    font: Paths = (),
    glyphs: Glyphs | None = None,
    **options: Value,
) -> Preview:
    """The text as the display would show it: its bytes are played in the emulator.

    The keywords are those of `Lcd`, and `font` may be a typeface too.
    """
    native = _native.Display(display, charset, spelt(options, DRIVING))
    views, screens = with_fonts(native, font, glyphs, text).preview(text)
    return Preview(views, report_of(screens))


def encode(
    display: str,
    text: str,
    *,
    charset: Path | None = None,
    font: Paths = (),
    glyphs: Glyphs | None = None,
    **options: Value,
) -> dict[str, Any]:
    """The steps that start the display and show the text, as `encode --format json` has them."""
    native = _native.Display(display, charset, spelt(options, DRIVING))
    return dict(json.loads(with_fonts(native, font, glyphs, text).encode(text)))


def check(
    display: str,
    files: Paths,
    *,
    source: str | None = None,
    encoding: str | None = None,
    input_format: str | None = None,
    columns: str | None = None,
    rank: bool = False,
    charset: Path | None = None,
    font: Paths = (),
    glyphs: Glyphs | None = None,
    **options: Value,
) -> dict[str, Any]:
    """What `check --format json` says of catalogues. Its "findings" are empty if all is well.

    Its "notes" say what was passed over in the files. The keywords are the command's options.
    """
    native = _native.Display(display, charset, spelt(options, CHECKING))
    if not (files := paths(files)):
        raise ValueError("there is no catalogue to check; name at least one file")
    catalogue = _native.Catalogue(files, source, encoding, input_format, columns)
    warn(catalogue.warnings)
    native = with_fonts(native, font, glyphs, catalogue.text)
    return dict(json.loads(catalogue.check(native, bool(rank))))


def glyphs(
    characters: str | None = None,
    *,
    font: Path | None = None,
    size: str | None = None,
    ink: Literal["dark", "light"] | None = None,
    display: str | None = None,
    charset: Path | None = None,
) -> dict[str, tuple[int, ...]]:
    """The rows of dots of each character, or of all that the font has.

    The characters may hold words such as "U+0410-U+044F". `font` is a typeface, a picture or dot
    art, and ours by default. What the ROM of a `display` or a `charset` has is left out. The result
    suits the `glyphs` of an `Lcd`, and each value RPLCD's `create_char`.
    """
    native = _native.Display(display, charset, []) if display or charset else None
    table, notices = _native.glyphs(characters, font, size, ink, native)
    warn(notices)
    return {character: tuple(rows) for character, rows in table}


@dataclass(frozen=True)
class DisplayInfo:
    """A display that has a name."""

    name: str
    size: tuple[int, int]
    """Its columns and rows."""
    slots: int
    """How many glyphs the chip holds at a time."""
    charsets: tuple[str, ...]
    """The ROMs that it can have, the usual one first."""
    buses: tuple[str, ...]
    """The buses that can reach it, the usual one first."""
    address: int | None
    """Its usual I2C address, if its usual bus has one."""


def displays() -> list[DisplayInfo]:
    """Every module that has a name, and each chip with one size that it drives."""

    def usual_first(usual: str, names: list[str]) -> tuple[str, ...]:
        return tuple(dict.fromkeys([usual, *names]))

    found = [_native.Display(name, None, []) for name in _native.display_names()]
    return [
        DisplayInfo(
            d.name, d.size, d.slots, usual_first(*d.charsets), usual_first(*d.buses), d.address
        )
        for d in found
    ]
