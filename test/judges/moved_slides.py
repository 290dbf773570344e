"""Finds the slides that a move to another template visibly harmed, from LibreOffice's picture alone.

Shapes may move and the ground may change. Dates, footers, slide numbers and the words of layouts and masters are not
compared. It does not see taste, so look at the slides that it passes too.
"""

from collections import defaultdict
from statistics import median

from lxml import etree
from PIL import ImageChops, ImageFilter, ImageStat

from slides import SlideTally, page_pictures, roughness, slide_view, under
from totals import average
from words import Word, cut_word, is_on, pages_of, text_on_text

HEIGHT = 540


def view_without(name, is_dropped):
    def edit(slide):
        etree.strip_elements(slide, "{*}timing")
        for shape in filter(is_dropped, slide.find("{*}cSld/{*}spTree")[2:]):
            shape.getparent().remove(shape)

    return slide_view(name, edit)


def is_footer(shape):
    return any(placeholder.get("type") in ("dt", "ftr", "sldNum") for placeholder in shape.iter("{*}ph"))


CONTENT = view_without("content", is_footer)
EMPTY = view_without("empty", lambda _: True)


def pages(pdf):
    """For each page, at one height: its picture, its picture without text, and its words."""
    found = pages_of(pdf, "-raw")
    scale = HEIGHT / found[0][1] if found else 1
    words = ([Word(w.text.lower(), *(edge * scale for edge in w[1:])) for w in own] for *_, own in found)
    return zip(*(page_pictures(pdf, len(found), scale, with_text) for with_text in (True, False)), words, strict=True)


class Slide:
    def __init__(self, page, empty):
        self.whole, self.ground, words = page
        self.template, _, fixed = empty
        same = lambda a, b: a.text == b.text and abs(a.left - b.left) + abs(a.top - b.top) < 2
        self.words = [w for w in words if not any(same(w, f) for f in fixed) and is_on(self.whole, w)]

    def contrast(self, word):
        """Of the word's ink on what lies under it; 1 where it is covered."""
        light = lambda rgb: 0.05 + sum(k * (c / 255) ** 2.2 for k, c in zip((0.2126, 0.7152, 0.0722), rgb))
        inked = [
            (light(a), light(b))
            for a, b in zip(under(self.whole, word).getdata(), under(self.ground, word).getdata())
            if a != b
        ]
        return median(max(pair) / min(pair) for pair in inked) if inked else 1

    def covered(self):
        """The share of the page, and of the edges in the template's artwork, that the slide's own shapes hide."""
        mask = lambda image, least: image.convert("L").point(lambda v: 255 * (v > least))
        inner = (4, 4, self.whole.width - 4, HEIGHT - 4)
        changed = mask(ImageChops.difference(self.whole, self.template), 12).crop(inner)
        edges = mask(self.template.filter(ImageFilter.FIND_EDGES), 100).crop(inner)
        share = lambda image: ImageStat.Stat(image).mean[0] / 255
        return share(changed), share(ImageChops.multiply(edges, changed)) / share(edges) if share(edges) > 2e-4 else 0


def paired(old, new):
    """Words that both slides hold equally often, in their order."""
    groups = defaultdict(lambda: ([], []))
    for side, slide in enumerate((old, new)):
        for word in slide.words:
            if len(word.text) > 2 and 5 < word.bottom - word.top < word.right - word.left:
                groups[word.text][side].append(word)
    return [pair for a, b in groups.values() if len(a) == len(b) for pair in zip(a, b)]


def harm(old, new, pairs):
    letters = lambda slide: sum(sum(map(str.isalpha, w.text)) for w in slide.words)
    gone, (page, artwork) = letters(old) - letters(new), new.covered()
    return {
        "cut word": cut_word(old.words, new.words),
        "text on text": text_on_text(old.words, pairs),
        "unreadable": next((n.text for o, n in pairs if new.contrast(n) < 1.8 and old.contrast(o) > 2.5), None),
        "on an edge or a picture": next(
            (n.text for o, n in pairs if roughness(new.ground, n) > 35 and roughness(old.ground, o) < 4), None
        ),
        "text lost": gone > 3 and f"{gone} letters",
        "covers the template": artwork > 0.15 and page < 0.85 and f"{artwork:.0%}",
    }


def judge(pairs, renderer, picture_folder):
    tally, heights = SlideTally(picture_folder), []
    for pair in renderer.drawable(pairs, lambda _: [CONTENT, EMPTY]):
        pdfs = [renderer.result(view, path) for path in (pair.before, pair.after) for view in (CONTENT, EMPTY)]
        for number, four in enumerate(zip(*map(pages, pdfs), strict=True), 1):
            old, new = Slide(*four[:2]), Slide(*four[2:])
            words = paired(old, new)
            tally.add(pair, number, harm(old, new, words), pdfs[::2])
            heights += [(o.bottom - o.top, n.bottom - n.top) for o, n in words]
    return {
        **tally.summary(),
        "median word height": round(median(n / o for o, n in heights), 2) if heights else None,
        "words newly tiny": average(n < 12 and n < 0.75 * o for o, n in heights),
    }
