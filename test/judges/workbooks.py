"""Finds what new fonts or sizes did to the layout of a workbook, on the screen and in print."""

import re
from collections import Counter, defaultdict

from lxml import etree

from charts import chart_texts, judge_charts
from drawn import Drawn, line_count, size_ratios, squeeze, text_of
from package import S, copy_with, parts
from renderer import PRINT, View
from words import pages_of

DISTORTED = 0.10  # a change in the ratio of width to height


def scrolled_back(package, name):
    """SinglePageSheets draws nothing above or left of where the sheet was scrolled to."""
    return name.startswith("xl/worksheets/") and re.sub(rb' topLeftCell="[^"]*"', b"", package.read(name))


SCREEN = View(
    "screen",
    'pdf:calc_pdf_Export:{"SinglePageSheets":{"type":"boolean","value":"true"}}',
    lambda source, target: copy_with(source, target, scrolled_back),
)
# Gives the size of each chart and picture.
FRAMES = View("frames", "fods")


def views(path):
    return [PRINT, SCREEN] + ([FRAMES] if parts(path, r"xl/drawings/drawing[^/]*\.xml") else [])


def frames(fods):
    """(kind, width, height) of each chart and picture, in inches."""
    inches = {"in": 1, "cm": 1 / 2.54, "mm": 1 / 25.4, "pt": 1 / 72}
    found = {}
    for m in re.finditer(r"<table:table |<draw:frame ([^>]*)>\s*<draw:(object|image)\b", fods.read_text("utf8")):
        size = [re.search(rf'svg:{side}="([\d.]+)(\w+)"', m[1] or "") for side in ("width", "height")]
        if not m[1]:
            sheet = len(re.findall('<table:table table:name="(?!local-table)', m.string[: m.end() + 30]))
        elif all(size):
            key = (sheet, re.search(r'z-index="(\d+)"|$', m[1])[1])
            found[key] = (
                "charts" if m[2] == "object" else "pictures",
                *(float(s[1]) * inches[s[2]] for s in size),
            )
    return found


def compare(before, after, renderer):
    old, new = (Drawn(renderer.result(SCREEN, p)) for p in (before, after))
    was, now = (len(pages_of(renderer.result(PRINT, p))) for p in (before, after))
    found = defaultdict(list)
    if was != now:
        found["printed_pages_changed"].append(f"{was} -> {now}")

    hashes_was, hashes_now = (
        Counter(line[0].page for line in drawn.lines for _ in re.findall("###", text_of(line))) for drawn in (old, new)
    )
    found["hash_cells"] = [f"sheet {page + 1}" for page in (hashes_now - hashes_was).elements()]

    # Each distinct string counts once, however many cells hold it.
    texts = sorted(
        {
            "".join(t.text or "" for t in item.findall(S + "t") + item.findall(f"{S}r/{S}t"))
            for xml in parts(before, r"xl/(sharedStrings|worksheets/[^/]*)\.xml")
            for item in etree.fromstring(xml).iter()
            if item.tag in (S + "si", S + "is")
        }
    )
    charted = set(chart_texts(before))
    for text in texts:
        if len(squeeze(text)) > 2 and all(new.seen(text, alone) < old.seen(text, alone) for alone in (True, False)):
            cuts = {g.cut for place in new.find(text, True) for g in place} - {""}
            if cuts or text not in charted:  # a wrapped cell's hidden lines are not drawn at all
                wraps = any(line_count(place) > 1 for place in old.find(text) + new.find(text[: len(text) // 2]))
                found["rows_too_low" if "y" in cuts or (wraps and not cuts) else "text_clipped"].append(text[:30])
    found["cut_words"] = sorted(set(new.cut_words(texts)) - set(old.cut_words(texts)))

    if FRAMES in views(before):
        shapes, shapes_now = (frames(renderer.result(FRAMES, p)) for p in (before, after))
        for key, (kind, width, height) in shapes.items():
            if key in shapes_now and min(width, height, *shapes_now[key][1:]) > 0.05:
                stretch = (shapes_now[key][1] / shapes_now[key][2]) / (width / height)
                if abs(stretch - 1) > DISTORTED:
                    found[kind + "_distorted"].append(f"x{stretch:.2f}")
        judge_charts(before, old, new, found)
    return found, size_ratios(old, new)
