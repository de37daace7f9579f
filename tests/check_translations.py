"""Fails on a text that is not translated, or whose translation loses a placeholder.

usage: check_translations.py FOLDER LUPDATE-COMMAND...
"""

import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree


def faults(catalogue):
    messages = list(ElementTree.parse(catalogue).iter("message"))
    if len(messages) < 500:
        yield "the scan found too few texts"
    for message in messages:
        source, translation = message.findtext("source"), message.find("translation")
        if translation.get("type") or not translation.text:
            yield f"not translated: {source}"
        elif set(re.findall(r"%\d", source)) != set(re.findall(r"%\d", translation.text)):
            yield f"placeholders differ: {source}"


def main():
    with tempfile.TemporaryDirectory() as folder:
        copies = [shutil.copy(Path(sys.argv[1], f"lajedo_{name}.ts"), folder) for name in ("pt_BR", "pt_PT")]
        scan = subprocess.run([*sys.argv[2:], *copies], check=True, capture_output=True, text=True)
        found = [f"{Path(copy).name}: {fault}" for copy in copies for fault in faults(copy)] + scan.stderr.splitlines()
    print("\n".join(found))
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
