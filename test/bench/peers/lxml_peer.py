"""Replaces Calibri and strips proofing with zipfile and lxml. Usage: lxml_peer.py OUT_DIR INPUT..."""

import os
import shutil
import sys
import zipfile
from multiprocessing import Pool

from lxml import etree

WORD = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
FONTS = ["{*}" + name for name in ("latin", "ea", "cs", "sym", "buFont", "font")]
PROPERTIES = ["{*}rPr", "{*}endParaRPr", "{*}defRPr"]
PARSER = etree.XMLParser(huge_tree=True)


def rewrite(xml):
    # Parts with nothing to change are not parsed, as in deckpipe.
    if not any(sign in xml for sign in (b"Calibri", b"dirty=", b"err=", b"smt", b"proofErr")):
        return xml
    root = etree.fromstring(xml, PARSER)
    if root.tag.startswith(WORD):
        for fonts in root.iter(WORD + "rFonts"):
            for name, value in fonts.items():
                if value == "Calibri":
                    fonts.set(name, "Arial")
        etree.strip_elements(root, WORD + "proofErr", with_tail=False)
    else:
        for font in root.iter(*FONTS):
            if font.get("typeface") == "Calibri":
                font.set("typeface", "Arial")
                for name in ("panose", "pitchFamily", "charset"):
                    font.attrib.pop(name, None)
        for properties in root.iter(*PROPERTIES):
            for name in ("dirty", "err", "smtClean", "smtId"):
                properties.attrib.pop(name, None)
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8", standalone=True)


def convert(path):
    with (
        zipfile.ZipFile(path) as source,
        zipfile.ZipFile(os.path.join(sys.argv[1], os.path.basename(path)), "w") as target,
    ):
        for entry in source.infolist():
            if entry.filename.endswith(".xml"):
                target.writestr(entry, rewrite(source.read(entry)))
            else:
                with source.open(entry) as data, target.open(entry, "w") as copy:
                    shutil.copyfileobj(data, copy, 1 << 20)


if __name__ == "__main__":
    paths = sys.argv[2:]
    if len(paths) == 1:
        convert(paths[0])
    else:
        with Pool(len(os.sched_getaffinity(0))) as pool:
            pool.map(convert, paths, chunksize=1)
