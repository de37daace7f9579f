"""Brings the catalogues in line with the texts in the code.

usage: update.py LUPDATE CATALOGUE...

The core has no Qt, and marks its texts with phrase(). They reach lupdate through a generated
file, all in the context "lajedo".
"""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PHRASE = re.compile(r'\bphrase\(\s*((?:"(?:[^"\\]|\\.)*"\s*)+)')


def phrases() -> list[str]:
    """The string literals given to phrase(), as written."""
    files = sorted(file for folder in ("app", "core", "ui") for file in (ROOT / folder).rglob("*.[ch]pp"))
    return [text for file in files for text in PHRASE.findall(file.read_text(encoding="utf-8"))]


def main() -> int:
    lupdate, *catalogues = sys.argv[1:]
    with tempfile.TemporaryDirectory() as folder:
        marked = Path(folder, "phrases.cpp")
        marked.write_text("".join(f'QT_TRANSLATE_NOOP("lajedo", {text});\n' for text in phrases()), encoding="utf-8")
        options = ["-silent", "-no-obsolete", "-locations", "none", "-I", str(ROOT)]
        sources = [str(marked), str(ROOT / "app"), str(ROOT / "ui")]
        return subprocess.run([lupdate, *options, *sources, "-ts", *catalogues], check=False).returncode


if __name__ == "__main__":
    sys.exit(main())
