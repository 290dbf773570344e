"""Looks the text of a file up in its rendering. The text is assumed to be the same before and after."""

import re
import statistics
from collections import Counter, defaultdict
from itertools import groupby

from glyphs import read_pdf

WORD = re.compile(r"[^\W_]+")


def squeeze(text):
    """Letters and digits alone, in one case: what survives wrapping, leaders and capitals."""
    return "".join(WORD.findall(text.lower()))


def new_line(a, b):
    return a.page != b.page or (a.angle == 0 and abs(a.y - b.y) > 0.6 * max(a.size, b.size))


class Drawn:
    """A rendered file, in which the text of the source can be looked up."""

    def __init__(self, pdf):
        self.glyphs, self.heights = read_pdf(pdf)
        letters = [(c, g) for g in self.glyphs for c in squeeze(g.text)]
        self.text, self.at = "".join(c for c, _ in letters), [g for _, g in letters]
        self.lines = []  # stretches of glyphs on one baseline; a wide gap or a step back starts another
        for i, g in enumerate(self.glyphs):
            p = self.glyphs[i - 1]
            apart = g.run != p.run if g.angle else abs(g.x - p.x - p.width) > 0.8 * g.size
            if i == 0 or new_line(p, g) or apart:
                self.lines.append([])
            self.lines[-1].append(g)

    def find(self, text, alone=False):
        """The glyphs of each place where the text is drawn; if alone, not as a part of a longer cell or label."""

        def edge(i):
            return i in (0, len(self.at)) or self.at[i - 1].run != self.at[i].run

        key = squeeze(text)
        return (
            [
                self.at[m.start() : m.end()]
                for m in re.finditer(re.escape(key), self.text)
                if not alone or (edge(m.start()) and edge(m.end()))
            ]
            if key
            else []
        )

    def seen(self, text, alone=False):
        return sum(not any(g.cut for g in place) for place in self.find(text, alone))

    def cut_words(self, source_texts):
        """Words of the source that are broken over two lines, with no hyphen."""
        words, pairs = set(), set()
        for text in source_texts:
            found = WORD.findall(text.lower())
            words.update(found)
            pairs.update(zip(found, found[1:]))
        cut = Counter()
        for a, b in zip(self.lines, self.lines[1:]):
            left, right = re.search(r"[^\W_]+$", text_of(a).lower()), WORD.match(text_of(b).lower())
            below = a[-1].page == b[0].page and 0.6 < (a[-1].y - b[0].y) / a[-1].size < 2.6 and b[0].x < a[-1].x + 2
            if left and right and below and (left[0], right[0]) not in pairs:
                whole = left[0] + right[0]
                if whole in words and 3 < len(whole) < 25 and not (left[0] in words and right[0] in words):
                    cut[whole] += 1
        return cut

    def word_sizes(self):
        """The median width and type size of each word of four letters or more."""
        found = defaultdict(list)
        for _, run in groupby(self.glyphs, lambda g: (g.run, round(g.y))):
            run = list(run)
            at = [g for g in run for _ in g.text]
            for m in re.finditer(r"[^\W\d_]{4,}", text_of(run)):
                first, last = at[m.start()], at[m.end() - 1]
                if first.angle == 0:
                    found[m[0]].append((last.x + last.width - first.x, first.size))
        return {word: [statistics.median(column) for column in zip(*sizes)] for word, sizes in found.items()}


def text_of(glyphs):
    return "".join(g.text for g in glyphs)


def line_count(glyphs):
    return 1 + sum(new_line(a, b) for a, b in zip(glyphs, glyphs[1:]))


def size_ratios(old, new):
    """The mean width of words, and their mean type size, as shares of the old ones."""
    a, b = old.word_sizes(), new.word_sizes()
    both = [word for word in a if word in b and a[word][0] > 0]
    return [statistics.mean(b[w][i] / a[w][i] for w in both) for i in (0, 1)] if both else None
