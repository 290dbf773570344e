"""What the two judges of slides share: how slides are drawn, and how harm is counted."""

import io
import subprocess
from collections import Counter

from lxml import etree
from PIL import Image, ImageStat

from package import SLIDE, copy_with, root_of
from renderer import View
from stored_autofit import freeze

TO_PDF = 'pdf:impress_pdf_Export:{"ExportHiddenSlides":{"type":"boolean","value":"true"}}'
PICTURE_WIDTH = 640
GAP = 8


def slide_view(name, edit=lambda slide: None):
    """Draws each slide as edit(root) leaves it, at the text sizes that PowerPoint would show."""

    def edit_part(package, part):
        if not SLIDE.fullmatch(part):
            return None
        slide = root_of(package, part)
        edit(slide)
        freeze(package, part, slide)
        return etree.tostring(slide)

    return View(name, TO_PDF, lambda source, target: copy_with(source, target, edit_part))


def page_pictures(pdf, count, scale=1, with_text=True):
    folder = pdf.with_suffix(".whole" if with_text else ".ground")
    if not (folder / f"{count}.png").exists():
        folder.mkdir(exist_ok=True)
        flags = [] if with_text else ["-dFILTERTEXT"]
        subprocess.run(
            ["gs", "-q", "-sDEVICE=png16m", f"-r{72 * scale}", *flags, "-o", folder / "%d.png", pdf],
            capture_output=True,
        )
    return (Image.open(folder / f"{number}.png").convert("RGB") for number in range(1, count + 1))


def under(picture, word):
    return picture.crop(tuple(map(round, word.core)))


def roughness(ground, word):
    """Under 4 on a plain ground, and over 35 on an edge or a picture."""
    return max(ImageStat.Stat(under(ground, word)).stddev)


def save_side_by_side(pdfs, number, path):
    command = ["pdftoppm", "-png", "-scale-to", str(PICTURE_WIDTH), "-f", str(number), "-singlefile"]
    halves = [Image.open(io.BytesIO(subprocess.check_output([*command, pdf]))) for pdf in pdfs]
    sheet = Image.new("RGB", (halves[0].width * 2 + GAP, halves[0].height + GAP), "gray")
    for index, half in enumerate(halves):
        sheet.paste(half, (index * (half.width + GAP), 0))
    path.parent.mkdir(parents=True, exist_ok=True)
    sheet.save(path)


class SlideTally:
    """Prints each harmed slide. It is "silent" if no new warning names it."""

    def __init__(self, picture_folder):
        self.picture_folder = picture_folder
        self.total, self.kinds = Counter(slides=0), Counter()

    def add(self, pair, number, found, pdfs):
        harm = {kind: seen for kind, seen in found.items() if seen}
        warned = number in pair.warned
        self.total.update(slides=1, harmed=bool(harm), silent=bool(harm) and not warned, warned=warned)
        self.kinds.update(harm.keys())
        if harm:
            print(f"{pair.name} slide {number}{'' if warned else ' SILENT'}: {harm}")
            if self.picture_folder:
                save_side_by_side(pdfs, number, self.picture_folder / f"{pair.name}-{number}.png")

    def summary(self):
        return {**self.total, "kinds": dict(self.kinds)}
