"""Pictures of the glass."""

from . import _native
from ._options import Path
from ._report import Report


class Preview:
    """What the emulator showed. A notebook draws it inline, and `print` in block characters."""

    def __init__(self, views: _native.Preview, report: Report) -> None:
        self._views = views
        self.report = report
        """Where the glass differs from the text."""

    @property
    def rows(self) -> list[str]:
        """The text of the first screen, as read from its dots."""
        return self.screens[0]

    @property
    def screens(self) -> list[list[str]]:
        """The rows of each screen. Form feeds, `page` and `marquee` make several."""
        return self._views.screens

    @property
    def dots(self) -> str:
        """The first screen as dot art: # is lit, . is unlit and + blinks."""
        return self._views.dots

    @property
    def notes(self) -> list[str]:
        """What a viewer should know, such as where the dots are not the ROM's own."""
        return self._views.notes

    def to_bytes(self, format: str = "png") -> bytes:
        """The content of a "png", "apng", "gif" or "txt" file."""
        return self._views.render(format)

    def save(self, path: Path) -> None:
        """Writes a .png, .apng, .gif or .txt file. If that fails, an existing file is as it was."""
        self._views.save(path)

    def _repr_png_(self) -> bytes:
        return self.to_bytes()

    def __str__(self) -> str:
        return self.to_bytes("txt").decode()

    def __repr__(self) -> str:
        return f"<lcdtext.Preview {self.rows!r}>"
