"""What an `Lcd` and its regions share."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager

from . import _native

#: Enough of a text to fill the largest glass.
_MOST_NOTED = 400


class Surface:
    """A driver, for one thread at a time."""

    def __init__(self, display: _native.Display) -> None:
        self.display = display
        self.lock = threading.RLock()
        self._driver: _native.Driver | None = display.driver()
        self._texts: dict[tuple[int, int], str] = {}

    @contextmanager
    def driver(self) -> Iterator[_native.Driver]:
        with self.lock:
            if self._driver is None:
                raise ValueError("the display is closed; make a new Lcd")
            yield self._driver

    def close(self) -> bool:
        """Says whether it was open."""
        with self.lock:
            was_open, self._driver = self._driver is not None, None
            return was_open

    def note(self, rows: range, columns: range, text: str) -> None:
        """Notes what was drawn, so that an emulator reads a shape like P in the right alphabet."""
        kept = {at: t for at, t in self._texts.items() if at[0] not in rows or at[1] not in columns}
        self._texts = kept | {(rows.start, columns.start): text[:_MOST_NOTED]}

    def noted(self) -> str:
        """The texts on the screen, in reading order."""
        return " ".join(text for _, text in sorted(self._texts.items()))
