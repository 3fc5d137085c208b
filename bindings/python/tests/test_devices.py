import errno
import fcntl
import gc
import os
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
import smbus2
from lcdtext import Emulator, Gpio, Lcd, SMBus, _native, encode


def test_smbus2_has_the_interface():
    assert isinstance(smbus2.SMBus(), SMBus)


@pytest.mark.parametrize("name", ["lcd2004", "mc22005a6w", "ea-t123", "ra8816:16x4"])
@pytest.mark.parametrize("kind", ["smbus", "smbus2", "callback"])
def test_text_reaches_the_glass_through_the_users_bus(bench, name, kind):
    bus = bench(name)
    if kind == "smbus2":
        bus.i2c_rdwr = lambda message: bus.write(message.addr, bytes(message))
    Lcd(name, device=bus.write if kind == "callback" else bus).show("kůň úpěl\ndíky")
    assert [row.rstrip() for row in bus.glass.rows[:2]] == ["kůň úpěl", "díky"]
    assert bus.glass.violations == []


def test_a_linux_device_gets_its_address_and_its_bytes(bench, monkeypatch, tmp_path):
    bus, addresses = bench("ra8816:8x2", address=0x20), []
    (tmp_path / "i2c").touch()

    def ioctl(_, request, address):
        assert request == 0x0703  # I2C_SLAVE in linux/i2c-dev.h
        addresses.append(address)

    with monkeypatch.context() as system:
        system.setattr(fcntl, "ioctl", ioctl)
        system.setattr(os, "write", lambda _, data: bus.write(addresses[-1], data) or len(data))
        with Lcd("ra8816:8x2", device=tmp_path / "i2c", address=0x20) as lcd:
            lcd.show("温度 25")
    assert (bus.glass.rows[0], bus.glass.violations) == ("温度 25 ", [])


def test_a_device_that_cannot_be_used_is_explained(monkeypatch, tmp_path):
    with pytest.raises(FileNotFoundError, match="switch I2C on"):
        Lcd("lcd1602", device=tmp_path / "none")
    (tmp_path / "file").touch()
    with pytest.raises(OSError, match="not an I2C device"):
        Lcd("lcd1602", device=tmp_path / "file")
    assert (tmp_path / "file").read_bytes() == b""

    def deny(*_):
        raise OSError(errno.EACCES, "")

    with monkeypatch.context() as system, pytest.raises(PermissionError, match="i2c-1: .*usermod"):
        system.setattr(os, "open", deny)
        Lcd("lcd1602")


def test_an_adapter_that_refuses_long_writes_gets_short_ones(bench):
    bus = bench("lcd2004")

    def write(address, data):
        if len(data) > 61:
            raise OSError(errno.EINVAL, "Invalid argument")
        bus.write(address, data)

    Lcd("lcd2004", device=write).show("žluť" * 20)
    assert (bus.glass.rows, bus.glass.violations) == (["žluť" * 5] * 4, [])


def test_the_contrast_changes_while_it_runs(bench):
    bus, sent = bench("st7032:16x2", vdd=3.3), bytearray()
    lcd = Lcd(
        "st7032:16x2", vdd=3.3, device=lambda *write: (bus.write(*write), sent.extend(write[1]))
    )
    lcd.show("a")
    sent.clear()
    lcd.adjust(contrast=0x2B, icons=bytes([0x10]))
    lcd.flush()
    # The datasheet's "contrast set" is 70 with the low four bits.
    assert 0x7B in sent and bus.glass.violations == [] and bus.glass.rows[0].startswith("a ")


def test_a_silent_address_is_explained(bench):
    bus = bench("lcd1602")

    def silence(*_):
        raise OSError(errno.EREMOTEIO, "Remote I/O error")

    bus.write = silence
    with pytest.raises(OSError, match="nothing answers at the address 0x3F") as caught:
        Lcd("lcd1602", device=bus, address=0x3F)
    assert caught.value.errno == errno.EREMOTEIO
    with pytest.raises(OSError, match="nothing answers at 0x3F"):
        Lcd("lcd1602", device=Emulator("lcd1602"), address=0x3F)


@pytest.mark.parametrize("fault", [OSError, KeyboardInterrupt])
@pytest.mark.parametrize("bytes_before_fault", range(0, 40, 3))
def test_the_flush_after_a_fault_repairs_the_glass(bench, fault, bytes_before_fault):
    bus, faults = bench("lcd0802"), []

    def write(address, data):
        if faults:
            bus.write(address, data[:bytes_before_fault])
            raise faults.pop()
        bus.write(address, data)

    lcd = Lcd("lcd0802", device=write)
    lcd.show("before")
    faults.append(fault())
    with pytest.raises(fault):
        lcd.show("žluťouč")
    lcd.flush()
    assert bus.glass.rows == ["žluťouč ", "        "]


def test_a_loose_wire_and_a_power_cut():
    lcd = Lcd("lcd0802", device=(glass := Emulator()))
    glass.is_connected = False
    with pytest.raises(OSError):
        lcd.show("lost")
    glass.is_connected = True
    lcd.show("kůň")
    assert glass.rows[0] == "kůň     "
    glass.power_cycle()
    assert glass.rows[0].isspace()
    lcd.refresh()
    assert (glass.rows[0], glass.violations) == ("kůň     ", [])


def test_screens_take_turns(bench, monkeypatch):
    bus, seen = bench("lcd0802"), []
    lcd = Lcd("lcd0802", device=bus, interval=500)
    monkeypatch.setattr(time, "sleep", lambda seconds: seen.append((bus.glass.rows[0], seconds)))
    assert [cell.screen for cell in lcd.show("one\ftwo\f漢").inexact] == [2]
    assert seen == [("one     ", 0.5), ("two     ", 0.5)]


@pytest.mark.parametrize(("name", "width"), [("lcd1602", 4), ("lcd1602", 8), ("lcd4004", 4)])
def test_gpio_lines_carry_the_strobes(monkeypatch, name, width):
    pins = Gpio(rs=25, e=24, e2=23, data=range(10, 10 + width), backlight=4, chip="mock")
    levels, strobes = {}, []

    class Lines:
        """Latches as the chip does, when an enable falls."""

        def __init__(self, chip, offsets):
            levels.update(dict.fromkeys(offsets, False))

        def set(self, changes):
            for controller, enable in enumerate([24, 23]):
                if levels[enable]:
                    assert changes == [(enable, False)]
                    byte = sum(levels[10 + bit] << bit for bit in range(width)) << (8 - width)
                    strobes.append((controller, levels[25], byte))
            levels.update(changes)

    monkeypatch.setattr(_native, "Lines", Lines)
    with Lcd(name, device=pins) as lcd:
        lcd.show("a\nb\nkůň"[: 3 if name == "lcd1602" else None])
    stream = encode(name, "a\nb\nkůň"[: 3 if name == "lcd1602" else None], bus=f"gpio{width}")
    steps = [step for step in stream["init"] + stream["screens"][0]["steps"] if "strobe" in step]
    assert strobes == [(step.get("controller", 0), step["rs"], step["strobe"]) for step in steps]
    assert levels[4]
    data = [byte for _, rs, byte in strobes if rs]
    assert (0x61 in data) if width == 8 else (bytes([0x60, 0x10]) in bytes(data))


def test_bad_gpio_wiring_is_explained(tmp_path):
    with pytest.raises(ValueError, match="used twice"):
        Gpio(rs=1, e=2, data=[2, 3, 4, 5])
    with pytest.raises(ValueError, match="four lines"):
        Gpio(rs=1, e=2, data=[3])
    with pytest.raises(OSError, match="gpiodetect"):
        Lcd("lcd1602", device=Gpio(rs=1, e=2, data=[3, 4, 5, 6], chip=tmp_path / "none"))


def test_threads_share_a_display():
    lcd = Lcd("lcd2004", device=(glass := Emulator()))

    def count(row):
        for number in range(30):
            lcd.row(row).print(f"řádek {row}: {number}")
            lcd.flush()

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(count, range(4)))
    assert glass.rows == [f"řádek {row}: 29".ljust(20) for row in range(4)]
    assert glass.violations == []


@pytest.mark.parametrize("kind", ["waits", "computes"])
def test_other_threads_run_while_it(kind):
    display, ticks, is_done = _native.Display("lcd2004", None, []), [], threading.Event()

    def tick():
        while not is_done.wait(0.001):
            ticks.append(None)

    # So that the other thread runs only while this one lets go of the interpreter.
    usual = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    (thread := threading.Thread(target=tick)).start()
    try:
        before = len(ticks)
        if kind == "waits":
            Lcd("lcd2004", device=lambda *_: None)
        else:
            display.encode("Příliš žluťoučký kůň\f" * 2000)
        assert len(ticks) > before
    finally:
        is_done.set()
        thread.join()
        sys.setswitchinterval(usual)


def test_making_and_dropping_displays_leaks_nothing(monkeypatch, tmp_path):
    # Each display holds over 20 KB of glyphs, so a leak of them would be over 4 MB.
    glyphs = {chr(0xE000 + n): [n % 32, n // 32 % 32, n // 1024] + [1] * 5 for n in range(2000)}
    (tmp_path / "i2c").touch()
    monkeypatch.setattr(fcntl, "ioctl", lambda *_: None)
    monkeypatch.setattr(time, "sleep", lambda _: None)

    def usage_after(rounds):
        for _ in range(rounds):
            Lcd("lcd0802", device=tmp_path / "i2c", glyphs=glyphs, pinned="ů" * 20_000)
        gc.collect()
        pages = int(Path("/proc/self/statm").read_text().split()[1])
        return pages * os.sysconf("SC_PAGE_SIZE"), len(os.listdir("/proc/self/fd"))

    (memory, files), (later_memory, later_files) = usage_after(20), usage_after(200)
    assert later_files == files and later_memory - memory < 1 << 20
