#!/usr/bin/env python3
"""Runs `lajedo design` on floors at and past the limits, in 4 GB of memory, and prints what each costs.

Usage: limits.py PROGRAM [CASE...]
"""

import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

Object = dict[str, Any]
HEAD: Object = {"format": "lajedo", "version": 1, "code": "nbr6118:2023", "concrete": "C25", "steel": "CA-50"}


def square(x: float, y: float, side: float) -> list[list[float]]:
    return [[x, y], [x + side, y], [x + side, y + side], [x, y + side]]


def column(x: float, y: float) -> Object:
    return {"at": [x, y], "size_cm": [20, 20]}


def beam(x0: float, y0: float, x1: float, y1: float) -> Object:
    return {"from": [x0, y0], "to": [x1, y1], "width_cm": 20, "height_cm": 50}


def slab(x: float, y: float, side: float) -> Object:
    return {"outline": square(x, y, side), "thickness_cm": 12, "dead": 1, "live": 2}


def project(settings: Object | None = None, **lists: list[Object]) -> str:
    named = {key: [{"name": f"{key[0]}{i}", **item} for i, item in enumerate(items)] for key, items in lists.items()}
    return json.dumps({**HEAD, "settings": settings or {}, **named})


def bays(count: int, span: float = 4, settings: Object | None = None, openings: bool = False) -> str:
    lines = [i * span for i in range(count + 1)]
    corners = [(x, y) for x in lines[:-1] for y in lines[:-1]]
    return project(
        settings,
        columns=[column(x, y) for x in lines for y in lines],
        beams=[one for a in lines[:-1] for b in lines for one in (beam(a, b, a + span, b), beam(b, a, b, a + span))],
        slabs=[slab(x, y, span) for x, y in corners],
        openings=[{"outline": square(x + 1, y + 1, 1)} for x, y in corners if openings],
    )


def lattice(lines: int) -> str:
    side = lines - 1
    return project(
        columns=[column(x, y) for x, y in square(0, 0, side)],
        beams=[one for i in range(lines) for one in (beam(0, i, side, i), beam(i, 0, i, side))],
    )


def filled(key: str, item: str, count: int) -> str:
    return json.dumps(HEAD)[:-1] + f', "{key}": [' + f"{item}," * (count - 1) + item + "]}"


CASES: dict[str, Callable[[], str]] = {
    "100-panels": lambda: bays(10),
    "1024-panels": lambda: bays(32),
    "10000-panels": lambda: bays(100),
    "49284-panels": lambda: bays(222),
    "19881-crossings": lambda: lattice(141),
    "piled-4000-beams": lambda: project(beams=[beam(0, 0, 5, 0)] * 4000),
    "mesh-at-limit": lambda: bays(1, 9.9, {"method": "plate", "mesh_size": 0.02}),
    "file-size": lambda: " " * (257 << 20),
    "nesting": lambda: "[" * (200 << 20),
    "floor-values": lambda: filled("slabs", "{}", 80_000_000),
    "underlay-values": lambda: filled("underlay", "{}", 80_000_000),
    "underlay-of-nothing": lambda: filled("underlay", "{}", 23_999_000),
    "elements": lambda: bays(230),
    "pile": lambda: project(columns=[column(0, 0)] * 200_000),
    "crossings": lambda: lattice(1000),
    "mesh": lambda: bays(100, settings={"method": "plate"}),
    "meshes": lambda: bays(100, openings=True),
}


def measure(program: str, path: Path) -> str:
    # GNU time starts the program from a small process: a child of this one would inherit its peak of memory.
    script = 'ulimit -v 4000000; exec timeout 600 time -q -f "%U %S %M" "$0" design "$1" --json'
    run = subprocess.run(
        ["sh", "-c", script, program, path.name],
        cwd=path.parent,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        text=True,
        check=False,
    )
    if run.returncode == 124:
        return "not finished in ten minutes"
    *messages, cost = run.stderr.splitlines()
    user, system, peak = map(float, cost.split())
    return f"{user + system:6.2f} s {peak / 1024:5.0f} MB  status {run.returncode}  {''.join(messages[:1])[:150]}"


def main() -> None:
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "floor.lajedo"
        for name in sys.argv[2:] or CASES:
            path.write_text(CASES[name](), encoding="utf-8")
            print(f"{name:20}{measure(os.path.abspath(sys.argv[1]), path)}", flush=True)


if __name__ == "__main__":
    main()
