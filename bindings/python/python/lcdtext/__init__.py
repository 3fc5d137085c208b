"""Unicode text on character LCDs.

>>> import lcdtext
>>> glass = lcdtext.Emulator()
>>> with lcdtext.Lcd("lcd0802", device=glass) as lcd:
...     lcd.show("Größe").is_exact
True
>>> glass.rows
['Größe   ', '        ']

Nothing here has been tried on hardware: it rests on the datasheets and on a strict emulator.
"""

from ._devices import SMBus
from ._emulator import Emulator
from ._gpio import Gpio
from ._jobs import DisplayInfo, check, displays, encode, glyphs, preview
from ._lcd import Lcd
from ._native import VERSION
from ._options import Option, options
from ._preview import Preview
from ._region import Region
from ._report import Clipped, Inexact, Report

__version__ = VERSION
__all__ = [
    "Clipped",
    "DisplayInfo",
    "Emulator",
    "Gpio",
    "Inexact",
    "Lcd",
    "Option",
    "Preview",
    "Region",
    "Report",
    "SMBus",
    "check",
    "displays",
    "encode",
    "glyphs",
    "options",
    "preview",
]
