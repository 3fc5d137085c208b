"""The `lcdtext` command."""

import signal
import sys

from . import _native


def main() -> int:
    """Runs the command with the program's arguments, and returns its exit status."""
    # Python would act on Ctrl-C only once the command had ended.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    return _native.command(["lcdtext", *sys.argv[1:]])


if __name__ == "__main__":
    sys.exit(main())
