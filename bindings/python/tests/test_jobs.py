import doctest
import json
import re
import subprocess
import sys
from pathlib import Path

import lcdtext
import pytest

MANUAL = Path(__file__).parents[3] / "docs" / "python.md"


def command(*arguments):
    line = [sys.executable, "-m", "lcdtext", *map(str, arguments)]
    return subprocess.run(line, capture_output=True, check=False)


def test_a_preview_is_the_commands(tmp_path):
    preview = lcdtext.preview("lcd1602", "Größe: 25 °C", colors="white-on-blue", scale=3)
    assert preview.rows == ["Größe: 25 °C    ", " " * 16] and preview.report.is_exact
    assert "|Größe: 25 °C    |" in str(preview)
    preview.save(tmp_path / "ours.png")
    options = ["-d", "lcd1602", "--colours", "white-on-blue", "--scale", 3]
    assert command("preview", *options, "-o", tmp_path / "its.png", "Größe: 25 °C").returncode == 0
    files = [(tmp_path / name).read_bytes() for name in ("ours.png", "its.png")]
    assert files == [preview._repr_png_()] * 2 and files[0].startswith(b"\x89PNG")


def test_a_marquee_is_an_animation(tmp_path):
    preview = lcdtext.preview("lcd0802", "Für Elise", marquee=True, scale=1)
    assert preview.screens[4][0] == "ür Elise"
    assert preview.to_bytes("gif").startswith(b"GIF89a") and b"acTL" in preview.to_bytes()
    with pytest.raises(ValueError, match="end the name in"):
        preview.save(tmp_path / "lcd.jpg")
    with pytest.raises(OSError, match="folder does not exist"):
        preview.save(tmp_path / "none" / "lcd.png")


def test_encode_gives_the_roms_codes():
    stream = lcdtext.encode("lcd1602", "ä°", bus="none", cursor_at=(1, 3))
    # From the datasheet's table for A00.
    assert {"data": [0xE1, 0xDF]} in stream["screens"][0]["steps"]
    assert {"instruction": 0x80 | 0x43} in stream["screens"][0]["steps"]
    pins = {"rs": 6, "rw": 5, "e": 4, "d4": 0, "d5": 1, "d6": 2, "d7": 3, "bl_low": 7}
    assert lcdtext.encode("lcd1602", "", pins=pins)["pins"] == "mjkdz"


def test_check_gives_the_commands_findings(tmp_path):
    (tmp_path / "cs.json").write_text('{"ok": "Ano", "hot": "Příliš horká voda"}', "utf-8")
    review = lcdtext.check("lcd1602", tmp_path / "cs.json", size=(16, 1))
    assert [(one["key"], one["kind"]) for one in review["findings"]] == [("hot", "too-long")]
    run = command(
        "check", "-d", "lcd1602", "--size", "16x1", "--format", "json", tmp_path / "cs.json"
    )
    assert (run.returncode, json.loads(run.stdout)) == (1, review)
    with pytest.raises(ValueError, match="no.po"):
        lcdtext.check("lcd1602", [tmp_path / "no.po"])


def test_check_can_be_told_a_tables_format_and_columns(tmp_path):
    (tmp_path / "table").write_text("key,remark,text\nhot,x,Příliš horká voda\n", "utf-8")
    told = {"input_format": "csv", "columns": "key,-,cs"}
    (finding,) = lcdtext.check("lcd0802", tmp_path / "table", **told)["findings"]
    assert (finding["language"], finding["kind"]) == ("cs", "too-long")


def test_options_that_the_library_gains_need_no_code_here():
    assert lcdtext.preview("lcd0802", "ab", direction="rtl").rows[0] == "      ab"
    preview = lcdtext.preview(
        "lcd1602", "Широкая жизнь, яблоки и груши", romanize=True, no_capitals=True
    )
    assert "romanized" in {cell.cause for cell in preview.report.inexact}


def test_glyphs_come_from_a_file_and_go_to_a_display(tmp_path):
    art = tmp_path / "arrow.txt"
    art.write_text("..#..\n.###.\n#####\n..#..\n..#..\n..#..\n..#..\n.....\n")
    table = lcdtext.glyphs("U+E000", font=art)
    assert table == {"\ue000": (4, 14, 31, 4, 4, 4, 4, 0)}
    assert lcdtext.preview("hd44780:1x1", "\ue000", glyphs=table).dots == art.read_text()
    assert list(lcdtext.glyphs("aäů", display="lcd1602")) == ["ů"]
    with pytest.warns(UserWarning, match="漢"):
        lcdtext.glyphs("ů漢")
    wide = lcdtext.glyphs("한", size="16x16")
    assert lcdtext.preview("ra8816:4x2", "\ue000", glyphs={"\ue000": wide["한"]}).report.is_exact


def test_the_options_are_the_commands():
    helps = b"".join(command(name, "--help").stdout for name in ("preview", "show", "check"))
    for option in lcdtext.options():
        assert f"--{option.name.replace('_', '-')}".encode() in helps


def test_the_command_fails_as_the_binary_does():
    run = command("preview", "-d", "lcd204", "a")
    assert run.returncode == 2 and b"did you mean lcd2004" in run.stderr


def test_the_packages_example_runs():
    failures, examples = doctest.testmod(lcdtext)
    assert examples and not failures


@pytest.mark.parametrize(
    "code", re.findall(r"```python\n(.*?)```", MANUAL.read_text("utf-8"), re.DOTALL)
)
def test_the_manuals_example_runs_on_the_emulator(code, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("time.sleep", lambda _: None)
    (tmp_path / "cs.po").write_text('msgid "Yes"\nmsgstr "Ano"\n')
    glasses, real = [], lcdtext._lcd._opened

    def opened(device, display):
        glasses.append(device if isinstance(device, lcdtext.Emulator) else lcdtext.Emulator())
        return real(glasses[-1], display)

    monkeypatch.setattr(lcdtext._lcd, "_opened", opened)
    names = {"lcdtext": lcdtext, "lcd": lcdtext.Lcd("lcd2004")}
    exec(code, names)  # noqa: S102
    for name, test in names.items():
        if name.startswith("test_"):
            test()
    assert all(glass.violations == [] for glass in glasses)
