"""Finds the labels of charts that new fonts or sizes spoiled. `compare` is for the charts of a deck."""

import re
from collections import defaultdict

from lxml import etree

from drawn import Drawn, size_ratios, squeeze, text_of
from package import A, C, parts
from renderer import PRINT


def chart_texts(path):
    """Titles, series names and categories."""
    texts = set()
    for xml in parts(path, r"(xl|ppt)/charts/chart[^/]*\.xml"):
        chart = etree.fromstring(xml)
        texts.update("".join(t.text or "" for t in p.iter(A + "t")) for p in chart.iter(A + "p"))
        for tag in ("cat", "tx"):
            texts.update(v.text or "" for holder in chart.iter(C + tag) for v in holder.iter(C + "v"))
    return sorted(t for t in texts if re.search(r"[^\W\d_]{3}", t))


def judge_charts(before, old, new, found):
    texts = chart_texts(before)
    keys = {squeeze(t) for t in texts}

    def slanted(drawn, text):
        return sum(place[0].angle % 90 != 0 for place in drawn.find(text, True))

    def overlaps(drawn):
        boxes = [
            (line[0].page, line[0].x, line[-1].x + line[-1].width, line[0].y, line[0].size, text_of(line))
            for line in drawn.lines
            if line[0].angle == 0 and text_of(line).strip() and not line[0].cut
        ]
        return {
            a[5]
            for a in boxes
            if squeeze(a[5]) in keys
            for b in boxes
            if a[0] == b[0]
            and a[5] != b[5]
            and abs(a[3] - b[3]) < 0.6 * min(a[4], b[4])
            and min(a[2], b[2]) - max(a[1], b[1]) > 0.5 * a[4]
        }

    for text in texts:
        # Skipped on an axis, dropped from a legend, cut to "...", or slanted in a chart that no longer fits (those
        # are drawn as outlines). Either count by itself is fooled by rewrapping.
        if all(len(new.find(text, alone)) < len(old.find(text, alone)) for alone in (True, False)):
            found["chart_labels_lost"].append(text[:30])
        elif slanted(new, text) > slanted(old, text):
            found["chart_labels_rotated"].append(text[:30])
    if texts:
        found["chart_labels_overlap"] = sorted(overlaps(new) - overlaps(old))


def views(_path):
    return [PRINT]


def compare(before, after, renderer):
    old, new = (Drawn(renderer.result(PRINT, p)) for p in (before, after))
    found, texts = defaultdict(list), chart_texts(before)
    judge_charts(before, old, new, found)
    found["chart_words_cut"] = sorted(new.cut_words(texts) - old.cut_words(texts))
    return found, size_ratios(old, new)
