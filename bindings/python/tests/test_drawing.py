import lcdtext
import pytest
from lcdtext import Emulator, Lcd

HEART = [".....", ".#.#.", "#####", "#####", ".###.", "..#..", ".....", "....."]


def display(name="lcd1602", **options):
    glass = Emulator()
    return Lcd(name, device=glass, **options), glass


def cell(glass, row, column):
    """The dots of one 5x8 cell."""
    lines = glass.preview().dots.split("\n\n")[row].split()
    return lines[column :: len(lines) // 8]


def test_text_and_a_bar():
    lcd, glass = display("lcd2004", address=0x27)
    assert lcd.show("Příliš horká voda\n95 °C").is_exact
    lcd.row(3).bar(0.43)
    assert lcd.flush().is_exact
    assert glass.rows[:2] == ["Příliš horká voda   ", "95 °C               "]
    # 43 of the row's 100 dots.
    tops = [cell(glass, 3, column)[0] for column in range(20)]
    assert tops == ["#####"] * 8 + ["###.."] + ["....."] * 11
    assert glass.violations == []


@pytest.mark.parametrize("info", lcdtext.displays(), ids=lambda info: info.name)
def test_every_display_works_on_every_bus(info):
    for bus in info.buses:
        address = 0x50 if bus == "raa216" else None
        try:
            lcd, glass = display(info.name, bus=bus, address=address, vdd=3.3)
        except ValueError as refusal:
            assert "vdd" in str(refusal)
            lcd, glass = display(info.name, bus=bus, address=address, vdd=5)
        assert lcd.show("25 C").is_exact
        assert (glass.rows[0].rstrip(), glass.violations, lcd.size) == ("25 C", [], info.size)


def test_regions_and_styles():
    lcd, glass = display("lcd2004")
    lcd.screen.rows(0, 2).columns(0, 10).print("one two three", align="center")
    lcd.row(0).columns(-5).print(21.5, align="right")
    lcd.row(2).columns(2).columns(1, 6).style(ellipsis=True).print("abcdefgh")
    lcd.row(-1).field("Außen", "-4 °C")
    report = lcd.flush()
    assert glass.rows == [
        " one two        21.5",
        "  three             ",
        "   abcd…            ",
        "Außen          -4 °C",
    ]
    assert not report.fits and [cut.row for cut in report.clipped] == [2]


def test_a_region_can_switch_the_displays_own_style_off():
    lcd, glass = display("lcd0802", ellipsis=True, align="right")
    lcd.row(0).print("abcdefghij", ellipsis=False)
    lcd.row(1).print("a")
    lcd.flush()
    assert glass.rows == ["abcdefgh", "       a"]


def test_pages_and_measures():
    lcd, _ = display("lcd0802")
    assert lcd.screen.measure("one two three four") == (7, 3)
    assert lcd.screen.page("one two three four") == "four"


def test_a_marquee_comes_round():
    lcd, glass = display("lcd0802")
    for tick, row in [(0, "Für Elis"), (2, "r Elise "), (8, "e  Für E"), (11 * 2**40, "Für Elis")]:
        assert lcd.row(0).marquee("Für Elise", tick, gap=2, pause=0) == 11
        lcd.flush()
        assert glass.rows[0] == row


def test_a_menu_keeps_its_selection_in_view():
    lcd, glass = display()
    lcd.screen.menu(["Čeština", "Deutsch", ("Volume", 12)], 2)
    lcd.flush()
    assert glass.rows == [" Deutsch        ", ">Volume       12"]


def test_big_digits_are_two_rows_high():
    lcd, glass = display()
    lcd.screen.big_digits(0)
    assert lcd.flush().is_exact
    solid = ["#####"] * 8
    assert [cell(glass, row, column) for row in (0, 1) for column in (0, 2)] == [solid] * 4


def test_a_sparkline_runs_from_low_to_high():
    lcd, glass = display("lcd0802")
    lcd.row(0).columns(0, 3).sparkline([99, 0.0, 0.5, 1.0], low=0, high=1)
    lcd.flush()
    heights = [cell(glass, 0, column).count("#####") for column in range(3)]
    assert heights == sorted(set(heights)) and heights[2] == 8


def test_almost_full_is_not_full():
    lcd, glass = display("lcd0802")
    lcd.row(0).bar(1 - 1e-12)
    lcd.row(1).bar(float("inf"))
    lcd.flush()
    assert (cell(glass, 0, 7)[0], cell(glass, 1, 7)[0]) == ("####.", "#####")


def test_own_glyphs_as_characters_and_as_cells():
    lcd, glass = display(glyphs={"\ue000": HEART})
    lcd.row(0).print("I\ue000")
    lcd.row(1).columns(3).dots([0, 10, 31, 31, 14, 4, 0])
    assert lcd.flush().is_exact
    assert cell(glass, 0, 1) == cell(glass, 1, 3) == HEART


def test_the_report_names_each_loss():
    lcd, _ = display("lcd0802", wrap="none")
    report = lcd.show("a漢\nmuch too long")
    (inexact,), (cut,) = report.inexact, report.clipped
    assert (inexact.row, inexact.column, inexact.text) == (0, 1, "漢")
    assert (inexact.shown, inexact.cause, cut.text) == ("?", "missing", "long")
    assert "add it with `font`" in str(report) and not report.is_exact


def test_a_report_cannot_steer_the_terminal():
    report = display("lcd0802", wrap="none")[0].show("\x1b[2J text \x1b[2J")
    assert report.inexact[0].text == "\x1b" and report.clipped and "\x1b" not in str(report)


def test_the_cursor_and_the_switches():
    lcd, glass = display("lcd0802")
    lcd.show_cursor(1, 2)
    lcd.flush()
    assert cell(glass, 1, 2)[7] == "#####"
    lcd.hide_cursor()
    lcd.is_on = False
    lcd.show("hidden")
    assert "#" not in glass.preview().dots
    lcd.is_on = True
    lcd.flush()
    lit = glass.preview().to_bytes()
    lcd.backlight = False
    lcd.flush()
    assert glass.rows == ["hidden  ", "        "] and glass.preview().to_bytes() != lit


def test_a_backlight_changes_colour():
    lcd, glass = display(bus="mcp23017")
    lcd.adjust(backlight_colour="red")
    lcd.show("a")
    shown = str(glass)
    assert "Backlight: #FF0000" in shown
    assert shown == str(lcdtext.preview("lcd1602", "a", bus="mcp23017", backlight_color="red"))
    with pytest.raises(ValueError, match="write a colour"):
        lcd.adjust(backlight_colour="puce")


def test_a_shape_is_read_in_the_alphabet_in_which_it_was_drawn():
    lcd, glass = display("lcd0802")
    lcd.row(1).print("PA")
    lcd.row(0).print("РА")
    lcd.flush()
    assert glass.rows == ["РА      ", "PA      "]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda _: display("lcd204"), "did you mean lcd2004"),
        (lambda _: display(adress=0x27), "did you mean address"),
        (lambda _: display(address=0x50), "cannot have this `address`"),
        (lambda _: display(bus="gpio4", max_transfer=8), "`max_transfer` does not apply"),
        (lambda _: display(size=(20, 1)), "no effect"),
        (lambda _: display(charset="no-such.charset"), "no-such.charset"),
        (lambda _: display(glyphs={"ab": HEART}), "not one character"),
        (lambda _: display(glyphs={"a": [1, 2, 3]}), "make it 5x7"),
        (lambda _: display(glyphs={"a": [-1] * 8}), "from 0 to"),
        (lambda _: Lcd("lcd1602", device=2.5), "is no device"),
        (lambda _: Lcd("lcd1602", device=print, bus="gpio4"), "is not I2C"),
        (lambda _: display("st7032:16x2"), "state its supply with `vdd`"),
        (lambda _: lcdtext.encode("st7032:16x2", "a"), "state its supply with `vdd`"),
        (lambda _: display("st7032:16x2", vdd=3.3)[0].adjust(contrast=64), "contrast"),
        (lambda lcd: lcd.adjust(contrast=1), "`contrast` applies only to"),
        (lambda lcd: lcd.adjust(address=0x20), "use one of contrast"),
        (lambda lcd: lcd.row(2), "no row 2"),
        (lambda lcd: lcd.row(0).print("a", align="middle"), "use one of left"),
        (lambda lcd: lcd.row(0).print("a", bold=True), "`bold` applies only to"),
        (lambda lcd: lcd.row(0).print("a", address=1), "a region has no"),
        (lambda lcd: lcd.row(0).print("\ud800"), "surrogates"),
        (lambda lcd: lcd.row(0).bar(float("nan")), "not a number"),
        (lambda lcd: lcd.row(0).marquee("a", -1), "tick is -1"),
        (lambda lcd: lcd.row(0).dots([32] * 8), "5 dots"),
        (lambda lcd: lcd.screen.menu(["a"], 1), "selected is 1"),
        (lambda lcd: lcd.show_cursor(0, 16), "the column is 16"),
        (lambda lcd: lcd.show_cursor(0, 0, "box"), "unknown look"),
        (lambda lcd: lcd.show("a" * (3 << 20)), "2 MiB"),
        (lambda lcd: lcd.row(0).print("a" + "\u0301" * 500_000), "64 KiB"),
        (lambda lcd: (lcd.close(), lcd.flush()), "closed"),
    ],
)
def test_a_bad_argument_is_explained(call, message):
    with pytest.raises(ValueError, match=message):
        call(display()[0])


@pytest.mark.parametrize("name", ["lcd0802", "ra8816:4x2"])
def test_a_region_of_any_size_takes_any_widget(name):
    lcd, glass = display(name)
    for region in [lcd.screen.columns(5, 2), lcd.screen.rows(9), lcd.row(0).columns(0, 1)]:
        region.print("a\0\u202e漢\t")
        region.page("a b")
        region.marquee("long enough", 5)
        region.menu([], 0, editing=255)
        region.big_digits(1e99)
        region.sparkline([])
        region.sparkline([1, 1])
        region.bar(-1, vertical=True)
        region.dots(HEART)
        region.field("label", "value")
        assert not lcd.flush().fits
    assert glass.violations == []
