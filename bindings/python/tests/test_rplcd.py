"""Our CharLCD beside the real RPLCD, each on an emulator of its own."""

import inspect
import random
from functools import cache

import pytest
import RPLCD.codecs
import RPLCD.i2c
from lcdtext import Emulator
from lcdtext.rplcd import CharLCD

CHARSETS = {"A00": "hd44780-a00", "A02": "hd44780-a02", "ST0B": "rw1063-european"}
SIZES = [(16, 2), (20, 4), (16, 4), (8, 2), (40, 2), (16, 1)]


@pytest.fixture
def pair(bench, monkeypatch):
    def make(cols=16, rows=2, charmap="A00", expander="PCF8574", **more):
        name = f"hd44780:{cols}x{rows}" + ("@00" if rows == 1 else "")
        bus = bench(name, charset=CHARSETS[charmap], bus=expander.lower(), address=0x27)
        monkeypatch.setattr(RPLCD.i2c, "SMBus", lambda _: bus)
        arguments, glass = {"cols": cols, "rows": rows, "charmap": charmap, **more}, Emulator()
        theirs = RPLCD.i2c.CharLCD(expander, 0x27, **arguments)
        return theirs, bus.glass, CharLCD(expander, 0x27, port=glass, **arguments), glass

    return make


@cache
def showable(charmap):
    """The characters that RPLCD sends as a code at which the ROM has them."""
    from lcdtext._native import rom_characters

    table = getattr(RPLCD.codecs, f"{charmap}Codec")().codec.encoding_table
    rom = rom_characters(CHARSETS[charmap])
    return [character for character, code in table.items() if rom[code] == character]


def random_calls(rng, lcd, charmap):
    """A call or two, which keep clear of the faults of RPLCD that the manual lists."""
    rows, cols, _ = lcd.lcd
    alphabet = [*rng.sample(showable(charmap), 12), *"ab  \r\n\0\3\7", "\r\n"]
    text = "".join(rng.choices(alphabet, k=rng.randrange(2 * cols)))
    if not lcd.auto_linebreaks:
        column = lcd.cursor_pos[1]
        room = (cols if rows == 4 else 39) - column if lcd.text_align_mode == "left" else column
        text = text.replace("\r", "")[: max(room - 1, 0)]
    mode = ("text_align_mode", lcd.text_align_mode)
    bitmap = tuple(rng.randrange(32) for _ in range(8))
    code = rng.choice([rng.randrange(8), rng.randrange(0x41, 0x5B)])
    return rng.choice(
        [[("write_string", (text,))]] * 6
        + [[("cursor_pos", (rng.randrange(rows), rng.randrange(cols)))]] * 3
        + [
            [("clear", ()), mode],
            [("home", ())],
            [(rng.choice(["cr", "lf", "crlf"]), ())],
            [("cursor_pos", (0, 1)), ("write", (code,))],
            [("shift_display", (rng.randint(-5, 5),))],
            [("text_align_mode", "left"), ("create_char", (rng.choice([0, 3, 7]), bitmap)), mode],
            [("text_align_mode", rng.choice(["left", "left", "right"]))],
            [("write_shift_mode", rng.choice(["cursor", "cursor", "display"]))],
            [("cursor_mode", rng.choice(["hide", "line", "blink"]))],
            [("display_enabled", rng.random() < 0.8)],
            [("backlight_enabled", rng.random() < 0.8)],
            [("command", (rng.choice([0x18, 0x1C]),))],
        ]
    )


@pytest.mark.parametrize("seed", range(90))
def test_a_random_script_leaves_the_same_glass(pair, seed):
    rng = random.Random(seed)
    charmap, (cols, rows) = rng.choice(list(CHARSETS)), rng.choice(SIZES)
    theirs, their_glass, ours, our_glass = pair(
        cols, rows, charmap, rng.choice(["PCF8574", "MCP23008"]), auto_linebreaks=seed % 4 > 0
    )
    # A real chip's CGRAM holds noise until it is written.
    script = [("create_char", (n, (n + 1,) * 8)) for n in range(8)]
    for done in range(40):
        script += random_calls(rng, theirs, charmap) if done == len(script) else []
        name, value = script[done]
        for lcd in (theirs, ours):
            if callable(getattr(lcd, name)):
                getattr(lcd, name)(*value)
            else:
                setattr(lcd, name, value)
        assert our_glass.preview().dots == their_glass.preview().dots, script[8 : done + 1]
        assert ours.cursor_pos == theirs.cursor_pos
    assert our_glass.violations == []


def test_the_backlight_is_switched_alike(pair):
    theirs, their_glass, ours, our_glass = pair(8, 2, backlight_enabled=False)
    dark = our_glass.preview().to_bytes()
    assert dark == their_glass.preview().to_bytes()
    theirs.backlight_enabled = ours.backlight_enabled = True
    assert dark != our_glass.preview().to_bytes() == their_glass.preview().to_bytes()


def test_it_has_the_arguments_and_the_members_of_rplcd():
    def signature(function):
        return [(p.name, p.default) for p in inspect.signature(function).parameters.values()]

    for name, member in inspect.getmembers(RPLCD.i2c.CharLCD):
        if name == "__init__" or not name.startswith("_"):
            ours = getattr(CharLCD, name)
            assert signature(ours) == signature(member) if callable(member) else ours.fset


def test_it_shows_what_rplcd_cannot(pair):
    _, _, lcd, glass = pair()
    lcd.create_char(0, [31] * 7 + [0])
    lcd.write_string("Pr\u030cíliš \0\r\nガス")
    assert glass.rows[0].startswith("Příliš ") and lcd.cursor_pos == (1, 3) and lcd.report.is_exact


def test_raw_instructions(pair):
    theirs, their_glass, ours, our_glass = pair()
    for lcd in (theirs, ours):
        for instruction in (0xC2, 0x14, 0x0F):
            lcd.command(instruction)
        lcd.write_string("x")
    assert our_glass.rows[1].startswith("   x")
    assert our_glass.preview().dots == their_glass.preview().dots
    with pytest.raises(ValueError, match="create_char"):
        ours.command(0x40)
