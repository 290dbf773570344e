"""Finds the documents that a move to a Word template harmed, or left in the old look.

Pages may move, and a cover may change. It does not see taste, so look at the documents that it passes too.
"""

import re
import zipfile
from collections import Counter

from lxml import etree

from documents import paragraphs
from drawn import Drawn
from package import W, digest, references, relationships, root_of, targets
from renderer import PRINT, View
from totals import count_files
from words import pages_of, touch

# LibreOffice's text export holds the numbers of lists and headings.
TEXT = View("text", "txt:Text (encoded):UTF8")
SPARED_FONT = re.compile(r"(?i)mono|courier|consol|code|menlo|symbol|dings|math|gothic|mincho")
LABEL = re.compile(r"\s*(\d+(?:\.\d+)*)[.)]?\s*(\D.{7,})")
letters = lambda text: "".join(filter(str.isalpha, text.lower()))
value = lambda node, path: next((e.get(W + "val") for e in node.iterfind(path)), None)


class Document:
    def __init__(self, path):
        self.zip = zipfile.ZipFile(path)
        self.main = targets(self.zip, "", "officeDocument")[0]
        self.body = self.read(self.main)
        self.styles, self.numbering, self.theme = (
            next(map(self.read, targets(self.zip, self.main, kind)), etree.Element("none"))
            for kind in ("styles", "numbering", "theme")
        )
        self.by_id = {style.get(W + "styleId"): style for style in self.styles.iter(W + "style")}
        self.sections = [s for s in self.body.iter(W + "sectPr") if s.getparent().tag != W + "sectPrChange"]

    def read(self, name):
        return root_of(self.zip, name)

    def pictures(self, names):
        return {digest(self.zip.read(target)) for name in names for target in targets(self.zip, name, "image")}

    def margin_pictures(self):
        return self.pictures(targets(self.zip, self.main, "header") + targets(self.zip, self.main, "footer"))

    def running_pictures(self):
        """For each section, the pictures of its default header and footer, which it may inherit."""
        shown, related = {}, relationships(self.zip, self.main)
        for section in self.sections:
            shown |= {
                e.tag: related[references(e)[0]][1]
                for e in section
                if e.tag.endswith("Reference") and e.get(W + "type") == "default"
            }
            yield self.pictures(shown.values())

    def first_page_pictures(self):
        related, section = relationships(self.zip, self.main), self.sections[0]
        kind = "default" if section.find(W + "titlePg") is None else "first"
        return self.pictures(
            related[references(e)[0]][1] for e in section if e.tag.endswith("Reference") and e.get(W + "type") == kind
        )

    def look(self, name):
        """The font, size and colour that a style resolves to, or None if it is not defined."""
        style = next((s for s in self.by_id.values() if (value(s, W + "name") or "").lower() == name), None)
        chain = []
        while style is not None and style not in chain:
            chain.append(style)
            style = self.by_id.get(value(style, W + "basedOn"))
        if not chain:
            return None
        stated = lambda tag: [
            e for holder in [*chain, *self.styles.iter(W + "rPrDefault")] for e in holder.iterfind(f"{W}rPr/{W}{tag}")
        ]
        font = next(filter(None, (e.get(W + "asciiTheme") or e.get(W + "ascii") for e in stated("rFonts"))), "")
        font = (
            next((e.get("typeface") for e in self.theme.iterfind(f".//{{*}}{font[:5]}Font/{{*}}latin")), font)
            if font[:5] in ("major", "minor")
            else font
        )
        return font, *(next((e.get(W + "val") for e in stated(tag)), None) for tag in ("sz", "color"))

    def own_font_share(self):
        counts = Counter()
        for run in self.body.iter(W + "r"):
            font = next(
                (e.get(W + "ascii") for e in run.iterfind(f"{W}rPr/{W}rFonts") if not e.get(W + "asciiTheme")),
                None,
            )
            counts[bool(font) and not SPARED_FONT.search(font)] += sum(len(t.text or "") for t in run.iterfind(W + "t"))
        return counts[True] / max(1, counts.total())

    def undefined(self):
        lists = {"0"} | {num.get(W + "numId") for num in self.numbering.iter(W + "num")}
        roots = [
            self.body,
            self.styles,
            *(self.read(name) for kind in ("header", "footer") for name in targets(self.zip, self.main, kind)),
        ]
        return {
            e.get(W + "val")
            for root in roots
            for e in root.iter(W + "pStyle", W + "rStyle", W + "tblStyle", W + "basedOn")
        } - set(self.by_id) | {
            "list " + e.get(W + "val")
            for root in roots
            for e in root.iter(W + "numId")
            if e.get(W + "val") not in lists
        }

    def landscapes(self):
        return sum(
            float(e.get(W + "w", 0)) > float(e.get(W + "h", 0)) for s in self.sections for e in s.iterfind(W + "pgSz")
        )


def numbers(export):
    """The number in front of each line that occurs once; "" for a line with none."""
    lines = [
        line
        for line in (export.read_text("utf8") if export.exists() else "").splitlines()
        if not re.search(r"\t\d+$", line)
    ]
    counts = Counter(map(letters, lines))
    return {
        letters(line): (found[1] if (found := LABEL.fullmatch(line)) else "")
        for line in lines
        if counts[letters(line)] == 1
    }


def drawn_faults(pdf):
    found = Counter()
    for width, _, words in pages_of(pdf):
        words = sorted((w for w in words if len(letters(w.text)) > 2 and w.bottom - w.top < 30), key=lambda w: w.top)
        found["pages with text at the paper's edge"] += any(w.right > width - 8 or w.left < 8 for w in words)
        found["pages with text on text"] += any(touch(a, b) for i, a in enumerate(words) for b in words[i + 1 : i + 40])
    return found


def findings(before, after, template, renderer):
    old, new = Document(before), Document(after)
    source = [p for p in paragraphs(before) if not p.toc_target]
    body = letters("".join(t.text or "" for t in new.body.iter(W + "t")))
    own = [
        letters("".join(t.text or "" for t in p.iter(W + "t")))
        for p in old.body.iter(W + "p")
        if p.find(f".//{W}p") is None
    ]
    was, now = (numbers(renderer.result(TEXT, path)) for path in (before, after))
    pdfs = [renderer.result(PRINT, path) for path in (before, after)]
    cut_was, cut_now = (set(Drawn(pdf).cut_words([p.text for p in source])) for pdf in pdfs)
    wanted, running = list(template.running_pictures())[-1], list(new.running_pictures())
    harm = {
        "text lost": [text[:30] for text in own if text not in body],
        "numbers changed": [
            f"{was[key]} to {now[key] or 'none'}: {key[:20]}"
            for key in was
            if was[key] and now.get(key, was[key]) != was[key]
        ],
        "undefined style or list": sorted(new.undefined() - old.undefined()),
        "orientation changed": old.landscapes() != new.landscapes(),
        "cut words": sorted(cut_now - cut_was) if len(cut_now) > len(cut_was) else [],
        **(drawn_faults(pdfs[1]) - drawn_faults(pdfs[0])),
    }
    left = {
        "no letterhead": sum(not wanted <= shown for shown in running[1:] or running),
        "no letterhead on page 1": len(old.sections) == len(template.sections) == 1
        and not template.first_page_pictures() <= new.first_page_pictures(),
        "old letterhead": len(old.margin_pictures() & new.margin_pictures() - template.margin_pictures()),
        "other styles": [
            name
            for name in ("normal", "title", "heading 1", "heading 2", "heading 3")
            if template.look(name) and new.look(name) != template.look(name)
        ],
        "own fonts": new.own_font_share() > 0.05 and f"{new.own_font_share():.0%}",
    }
    return harm, left


def judge(pairs, renderer, template):
    pairs = renderer.drawable(pairs, lambda _: [PRINT])
    renderer.render(TEXT, [path for pair in pairs for path in (pair.before, pair.after)])
    harm, left = {}, {}
    for pair in pairs:
        harm[pair], left[pair] = findings(pair.before, pair.after, Document(template), renderer)
    return {**count_files(harm), "old look": count_files(left)}
