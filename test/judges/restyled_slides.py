"""Finds the slides that new fonts or sizes visibly harmed, from LibreOffice's picture alone."""

from difflib import SequenceMatcher

from PIL import ImageStat

from slides import SlideTally, page_pictures, roughness, slide_view, under
from totals import average
from words import cut_word, is_on, pages_of, text_on_text

VIEW = slide_view("slides")


def pages(pdf):
    """For each page: its picture without text, and its words."""
    found = pages_of(pdf, "-raw")
    return zip(page_pictures(pdf, len(found), with_text=False), (words for *_, words in found), strict=True)


def off_ground(old_page, new_page, pairs):
    """A word that lay on a plain ground now lies on an edge, a picture or another colour."""
    inside = lambda w: w.left >= 0 and w.top >= 0 and w.right <= old_page.width and w.bottom <= old_page.height
    for old, new in pairs:
        if inside(old) and inside(new) and min(old.bottom - old.top, new.bottom - new.top) > 5:
            was, now = (ImageStat.Stat(under(*place)).mean for place in ((old_page, old), (new_page, new)))
            if roughness(old_page, old) < 4 and (
                roughness(new_page, new) > 35 or max(abs(a - b) for a, b in zip(was, now)) > 50
            ):
                return new.text


def letters_shown(page, words):
    return sum(sum(map(str.isalnum, w.text)) for w in words if is_on(page, w))


def compare(old_pdf, new_pdf):
    """For each slide with text: its number, what is newly wrong, and each word's width as a share of its old one."""
    for number, ((old_page, before), (new_page, after)) in enumerate(zip(pages(old_pdf), pages(new_pdf)), 1):
        blocks = SequenceMatcher(
            None, [w.text for w in before], [w.text for w in after], autojunk=False
        ).get_matching_blocks()
        pairs = [(before[i + k], after[j + k]) for i, j, size in blocks for k in range(size)]
        pairs = [
            (old, new)
            for old, new in pairs
            if len(old.text) > 2 and min(w.right - w.left - (w.bottom - w.top) for w in (old, new)) > 0
        ]
        gone = letters_shown(old_page, before) - letters_shown(new_page, after)
        found = {
            "cut word": cut_word(before, after),
            "text on text": text_on_text(before, pairs),
            "off its ground": off_ground(old_page, new_page, pairs),
            "off the slide": gone > 3 and f"{gone} letters",
        }
        if before:
            yield number, found, [(n.right - n.left) / (o.right - o.left) for o, n in pairs]


def judge(pairs, renderer, picture_folder):
    tally, widths = SlideTally(picture_folder), []
    for pair in renderer.drawable(pairs, lambda _: [VIEW]):
        pdfs = [renderer.result(VIEW, path) for path in (pair.before, pair.after)]
        for number, found, shares in compare(*pdfs):
            tally.add(pair, number, found, pdfs)
            widths += shares
    return {
        **tally.summary(),
        "mean word width": average(widths),
        "words under 85% of their old width": average(share < 0.85 for share in widths),
    }
