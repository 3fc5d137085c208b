"""Where the glass differs from what was drawn."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from . import _native


@dataclass(frozen=True)
class Inexact:
    """A cell that does not show its text."""

    row: int
    column: int
    text: str
    """What was drawn."""
    shown: str
    """What the glass has in its place."""
    cause: str
    """Why, as `lcdtext encode` has it: "slots", "missing", "cluster" and others."""
    message: str = field(repr=False)
    """The same in words."""
    screen: int = 0
    """Which of a text's screens has it, from 0."""


@dataclass(frozen=True)
class Clipped:
    """The cell after which something is cut off."""

    row: int
    column: int
    text: str
    """What found no room, or "" if it was drawn in a region."""
    message: str = field(repr=False)
    """The same in words."""
    screen: int = 0
    """Which of a text's screens has it, from 0."""


@dataclass(frozen=True)
class Report:
    """Where the glass differs from what was drawn. `str` gives a line for each place."""

    inexact: tuple[Inexact, ...] = ()
    clipped: tuple[Clipped, ...] = ()
    fits: bool = True
    """Whether nothing was cut off, nor drawn outside the glass."""

    @property
    def is_exact(self) -> bool:
        """Whether everything fitted and every cell shows its text."""
        return self.fits and not self.inexact

    def __str__(self) -> str:
        places: list[Inexact | Clipped] = [*self.inexact, *self.clipped]
        lines = [f"row {one.row}, column {one.column}: {one.message}" for one in places]
        if not self.fits and not self.clipped:
            lines.append("something was drawn outside the glass")
        return "\n".join(lines)


def report_of(screens: Sequence[_native.Screen]) -> Report:
    """One report for all the screens."""
    numbered = list(enumerate(screens))
    return Report(
        tuple(Inexact(*cell, index) for index, screen in numbered for cell in screen.inexact),
        tuple(Clipped(*cut, index) for index, screen in numbered for cut in screen.clipped),
        all(screen.fits for screen in screens),
    )
