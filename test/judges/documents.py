"""Finds what new fonts or sizes did to the layout of a Word document."""

import re
from collections import Counter, defaultdict, namedtuple

from lxml import etree

from drawn import WORD, Drawn, line_count, size_ratios, squeeze, text_of
from package import W, parts
from renderer import PRINT

FALLBACK = "{http://schemas.openxmlformats.org/markup-compatibility/2006}Fallback"
NEAR_EMPTY = 0.15  # a page whose own text spans less than this share of its height

Paragraph = namedtuple("Paragraph", "text in_cell fixed bookmarks toc_target")


def paragraphs(path):
    """fixed: in a text box, or in a row of exact height. toc_target: the bookmark that a PAGEREF points at."""
    found = []

    def own(node):  # the elements of a paragraph, without its properties and text boxes
        for child in node:
            if child.tag not in (W + "pPr", W + "txbxContent", FALLBACK):
                yield child
                yield from own(child)

    def walk(node, in_cell, fixed):
        if node.tag == W + "p":
            inner = list(own(node))
            signs = {W + "tab": "\t", W + "br": "\n", W + "noBreakHyphen": "-"}
            text = "".join((e.text or "") if e.tag == W + "t" else signs.get(e.tag, "") for e in inner)
            codes = "".join((e.text or "") if e.tag == W + "instrText" else e.get(W + "instr", "") for e in inner)
            target = re.search(r"PAGEREF\s+(_Toc\d+)", codes)
            marks = [e.get(W + "name") for e in inner if e.tag == W + "bookmarkStart"]
            found.append(Paragraph(text, in_cell, fixed, marks, target and target[1]))
        height = node.find(f"{W}trPr/{W}trHeight")
        fixed = fixed or node.tag == W + "txbxContent" or (height is not None and height.get(W + "hRule") == "exact")
        for child in node:
            if child.tag != FALLBACK:
                walk(child, in_cell or node.tag == W + "tc", fixed)

    for xml in parts(path, r"word/(document|header|footer)\d*\.xml"):
        walk(etree.fromstring(xml), False, False)
    return found


def near_empty_pages(drawn, furniture):
    """Pages with hardly any text but for headers and footers, each with its first letters. The last page is
    short by nature, and does not count. Pictures are not looked at."""
    body, text = defaultdict(list), defaultdict(str)
    for line in drawn.lines:
        key = re.sub(r"\d", "", squeeze(text_of(line)))
        in_margin = not 0.12 < line[0].y / drawn.heights[line[0].page] < 0.84
        if key and not (in_margin and key in furniture):
            body[line[0].page].append(line[0].y)
            text[line[0].page] += key
    return {
        page + 1: text[page][:20]
        for page, height in enumerate(drawn.heights[:-1])
        if not body[page] or max(body[page]) - min(body[page]) < NEAR_EMPTY * height
    }


def heading_page(drawn, source, index):
    """The page of a paragraph, told from its twin in the table of contents by the text that follows it."""
    following = next((squeeze(p.text) for p in source[index + 1 :] if squeeze(p.text)), "")[:12]
    pattern = re.escape(squeeze(source[index].text)) + ".{0,6}" + re.escape(following)
    places = list(re.finditer(pattern, drawn.text))
    return drawn.at[places[-1].start()].page if places else None


def views(_path):
    return [PRINT]


def compare(before, after, renderer):
    old, new = (Drawn(renderer.result(PRINT, p)) for p in (before, after))
    was, now = len(old.heights), len(new.heights)
    source, found = paragraphs(before), defaultdict(list)
    if was != now:
        found["page_count_changed"].append(f"{was} -> {now}")
    if was <= 2 and now > was:
        found["short_document_spilled"].append(f"{was} -> {now}")

    margins = b"".join(parts(before, r"word/(header|footer)\d*\.xml")).decode("utf8", "replace")
    furniture = re.sub(r"\d", "", squeeze(" ".join(re.findall(r"<w:t(?: [^>]*)?>([^<]*)", margins))))
    empty_was, empty_now = near_empty_pages(old, furniture), near_empty_pages(new, furniture)
    if now > was:
        oldest_first = sorted(empty_now, key=lambda page: empty_now[page] not in empty_was.values())
        found["near_empty_pages"] = [f"page {page}" for page in oldest_first[len(empty_was) :]]

    # An entry is stale if its heading moved to another page and the number in the entry did not follow.
    marks = {name: i for i, p in enumerate(source) for name in p.bookmarks}
    entries_now = {p.toc_target: p.text for p in paragraphs(after)}
    for entry in source:
        if entry.toc_target in marks and entries_now.get(entry.toc_target) == entry.text:
            pages = [heading_page(drawn, source, marks[entry.toc_target]) for drawn in (old, new)]
            if None not in pages and pages[0] != pages[1]:
                found["stale_toc_entries"].append(f"{entry.text[:30]}: {pages[1] - pages[0]:+}")

    texts = [p.text for p in source]
    cell_words = {word for p in source if p.in_cell for word in WORD.findall(p.text.lower())}
    cut_was = old.cut_words(texts)
    for word in new.cut_words(texts):
        if word not in cut_was:
            found["cut_words_in_cells" if word in cell_words else "cut_words_elsewhere"].append(word)

    for text, copies in Counter(p.text for p in source if p.fixed).items():
        if new.seen(text) < min(old.seen(text), copies):
            found["clipped_in_boxes_or_rows"].append(text[:40])

    # One line with a tab after some text (not a typed list item), which now takes two.
    tabbed = {
        line for p in source if not p.toc_target for line in p.text.split("\n") if re.search(r"\w\w.*\t.*\S", line)
    }
    for text in sorted(tabbed):
        a, b = ([line_count(place) for place in drawn.find(text)] for drawn in (old, new))
        if (
            len(squeeze(text)) > 5
            and a
            and b
            and b.count(1) < a.count(1)
            and sum(n > 1 for n in b) > sum(n > 1 for n in a)
        ):
            found["tab_lines_wrapped"].append(re.sub(r"\s+", " ", text)[:50])

    return found, size_ratios(old, new)
