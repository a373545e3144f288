#!/usr/bin/env python3
"""Makes the built-in fonts' resources from Debian's xfonts-base. Needs pcf2bdf.

A resource holds the glyph count, the sorted code points (all 16 bits, big-endian), and then each
glyph's whole cell: rows from the top, each padded to whole bytes, with the leftmost pixel first.
"""
import pathlib
import re
import struct
import subprocess

SOURCE = pathlib.Path("/usr/share/fonts/X11/misc")
TARGET = pathlib.Path(__file__).resolve().parent.parent / "src/main/resources/org/panelwire/graphics"
SIZES = [(4, 6), (5, 8), (6, 10), (6, 13), (8, 13), (9, 15), (10, 20)]
RANGES = [
    (0x0020, 0x007E), (0x00A0, 0x024F), (0x1E00, 0x1EFF),  # Latin
    (0x0370, 0x03FF), (0x0400, 0x04FF),  # Greek, Cyrillic
    (0x2010, 0x20BF), (0x2100, 0x2135),  # punctuation, indices, currencies, letterlike symbols
    (0x2190, 0x21B5), (0x2202, 0x2265),  # arrows, mathematics
    (0x2500, 0x25CF), (0x2713, 0x2718), (0xFFFD, 0xFFFD),  # boxes, blocks, shapes, ticks
]
GLYPH = re.compile(r"ENCODING (\d+)\n.*?BBX (\d+) (\d+) .*?BITMAP\n(.*?)ENDCHAR", re.S)

for width, height in SIZES:
    bdf = subprocess.check_output(["pcf2bdf", SOURCE / f"{width}x{height}.pcf.gz"], encoding="latin-1")
    cells = {}
    for code, box_width, box_height, rows in GLYPH.findall(bdf):
        if any(first <= int(code) <= last for first, last in RANGES):
            if (int(box_width), int(box_height)) != (width, height):
                raise SystemExit(f"Glyph {code} of {width}x{height} does not fill its cell.")
            cells[int(code)] = bytes.fromhex(rows)
    codes = sorted(cells)
    data = struct.pack(f">{len(codes) + 1}H", len(codes), *codes) + b"".join(cells[c] for c in codes)
    (TARGET / f"fixed-{width}x{height}.bin").write_bytes(data)
    print(f"{width}x{height}: {len(codes)} glyphs, {len(data)} bytes")
