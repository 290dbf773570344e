"""Reads the glyphs of a PDF with their clips, as pdftotext reports clipped text as if it were seen.

It knows only the plain PDFs that LibreOffice writes.
"""

import math
import re
import zlib
from collections import namedtuple
from pathlib import Path

# cut is '' if the glyph is seen, 'x' if it is clipped at a side, 'y' at the top or bottom. run numbers the BT block.
Glyph = namedtuple("Glyph", "text page x y width size angle cut run")
TOKEN = re.compile(r"<[0-9A-Fa-f]*>|\((?:\\.|[^\\)])*\)|/[^\s/<>\[\]()]+|[-+]?[\d.]+|[A-Za-z*]+", re.S)


def read_pdf(pdf):
    """Returns the glyphs in drawing order, and the height of each page."""
    data = Path(pdf).read_bytes()
    xref = data[int(re.findall(rb"startxref\s+(\d+)", data)[-1]) :]
    offsets = [int(o) for o in re.findall(rb"(\d{10}) \d{5} [nf]", xref)]

    def head(n):
        start = offsets[int(n)]
        return data[start : re.compile(rb"endobj|stream\r?\n").search(data, start).end()].decode("latin1")

    def stream(n):
        return zlib.decompressobj().decompress(memoryview(data)[offsets[int(n)] + len(head(n)) :]).decode("latin1")

    def ref(text, key):
        return re.search(key + r"\s*(\d+) 0 R", text)[1]

    tree = head(ref(head(ref(xref.decode("latin1"), "/Root")), "/Pages"))
    resources = head(ref(tree, "/Resources"))
    forms = dict(re.findall(r"(/Tr\d+) (\d+) 0 R", resources))  # what is drawn with transparency
    fonts = {}
    for name, n in re.findall(r"(/F\d+) (\d+) 0 R", head(ref(resources, "/Font")) if "/Font" in resources else ""):
        font = head(n)
        if "/ToUnicode" in font:
            chars = re.findall(r"<(\w\w)> <(\w{4,})>", stream(ref(font, "/ToUnicode")))
            fonts[name] = (
                {int(c, 16): bytes.fromhex(u).decode("utf-16-be", "replace") for c, u in chars},
                [float(w) / 1000 for w in re.search(r"/Widths\s*\[([^\]]*)", font)[1].split()],
            )

    glyphs, heights, run = [], [], 0

    def draw(content, page, clip):
        nonlocal run
        stack, args, points, font, size, m = [], [], [], None, 0, None
        for token in TOKEN.findall(content):
            if not token[0].isalpha():
                args.append(token)
                continue
            if token == "q":
                stack.append(clip)
            elif token == "Q" and stack:
                clip = stack.pop()
            elif token in ("m", "l", "c"):
                points.append((float(args[-2]), float(args[-1])))
            elif token == "re":
                x, y, w, h = map(float, args[-4:])
                points += [(x, y), (x + w, y + h)]
            elif token in ("W", "W*") and points:
                xs, ys = zip(*points)
                clip = (
                    max(clip[0], min(xs)),
                    max(clip[1], min(ys)),
                    min(clip[2], max(xs)),
                    min(clip[3], max(ys)),
                )
            elif token in ("n", "f", "f*", "S", "s", "B", "B*", "b", "b*"):
                points = []
            elif token == "Do" and args[-1] in forms:
                draw(stream(forms[args[-1]]), page, clip)
            elif token == "BT":
                m, run = [1, 0, 0, 1, 0, 0], run + 1
            elif token == "Tm":
                m = [float(a) for a in args[-6:]]
            elif token == "Td":
                dx, dy = map(float, args[-2:])
                m[4:] = m[4] + dx * m[0] + dy * m[2], m[5] + dx * m[1] + dy * m[3]
            elif token == "Tf":
                font, size = fonts.get(args[-2]), float(args[-1])
            elif token in ("Tj", "TJ") and font:
                at, angle = 0, round(math.degrees(math.atan2(m[1], m[0])))
                for arg in args:
                    if arg[0] != "<":
                        at -= float(arg) * size / 1000
                        continue
                    for code in bytes.fromhex(arg[1:-1]):
                        width, x, y = font[1][code] * size, m[4] + at * m[0], m[5] + at * m[1]
                        cut = ""
                        if angle == 0 and (y + 0.05 * size < clip[1] or y + 0.55 * size > clip[3]):
                            cut = "y"
                        elif angle == 0 and not clip[0] <= x + width * m[0] / 2 <= clip[2]:
                            cut = "x"
                        glyphs.append(
                            Glyph(
                                font[0].get(code, ""),
                                page,
                                x,
                                y,
                                width * math.hypot(m[0], m[1]),
                                size,
                                angle,
                                cut,
                                run,
                            )
                        )
                        at += width
            args = []

    for page, n in enumerate(re.findall(r"(\d+) 0 R", re.search(r"/Kids\s*\[([^\]]*)", tree)[1])):
        box = tuple(map(float, re.search(r"/MediaBox\s*\[([^\]]*)", head(n))[1].split()))
        heights.append(box[3])
        draw(stream(ref(head(n), "/Contents")), page, box)
    return glyphs, heights
