"""The words on the pages of a PDF, and the ways in which they go wrong."""

import html
import re
import subprocess
from collections import Counter
from typing import NamedTuple

PAGE = re.compile(r'<page width="(\S+)" height="(\S+)">(.*?)</page>', re.S)
WORD = re.compile(r'<word xMin="(\S+)" yMin="(\S+)" xMax="(\S+)" yMax="(\S+)">([^<]*)')


class Word(NamedTuple):
    text: str
    left: float
    top: float
    right: float
    bottom: float

    @property
    def core(self):
        """The band that lower-case letters fill."""
        height = self.bottom - self.top
        return self.left, self.top + 0.3 * height, self.right, self.bottom - 0.25 * height


def pages_of(pdf, *flags):
    """The width, height and words of each page, in points."""
    text = subprocess.run(
        ["pdftotext", "-bbox", *flags, pdf, "-"], capture_output=True, text=True, errors="replace"
    ).stdout
    return [
        (
            float(width),
            float(height),
            [Word(html.unescape(w[4]), *map(float, w[:4])) for w in WORD.findall(body)],
        )
        for width, height, body in PAGE.findall(text)
    ]


def is_on(page, word):
    return word.left > -1 and word.right < page.width + 1 and word.core[1] > 0 and word.core[3] < page.height


def cut_word(before, after):
    """A word that was whole, and now runs over two or three lines."""
    lost = Counter(w.text for w in before) - Counter(w.text for w in after)
    for index, head in enumerate(after):
        for pieces in (after[index : index + 2], after[index : index + 3]):
            whole = "".join(piece.text for piece in pieces)
            if (
                len(pieces) > 1
                and lost[whole]
                and len(whole) < 25
                and max(whole) < "\u2e00"
                and head.text[-1] not in "-/–"
                and any(map(str.isalnum, head.text))
                and pieces[1].text[0].isalnum()
                and pieces[1].top > (head.top + head.bottom) / 2
            ):
                return whole


def touch(one, other):
    a, b = one.core, other.core
    least = min(a[3] - a[1], b[3] - b[1])
    return min(a[2], b[2]) - max(a[0], b[0]) > least and min(a[3], b[3]) - max(a[1], b[1]) > 0.3 * least


def text_on_text(before, pairs):
    """Two words lie on each other, of which neither lay on any before."""
    clear = [new for old, new in pairs if not any(other is not old and touch(old, other) for other in before)]
    return next((f"{a.text} / {b.text}" for i, a in enumerate(clear) for b in clear[i + 1 :] if touch(a, b)), None)
