"""Reads an Office file with zipfile and lxml, and so shares no code with deckpipe."""

import hashlib
import posixpath
import re
import zipfile

from lxml import etree

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
S = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"
C = "{http://schemas.openxmlformats.org/drawingml/2006/chart}"
A = "{http://schemas.openxmlformats.org/drawingml/2006/main}"
SLIDE = re.compile(r"ppt/slides/[^/]+\.xml")


def digest(data):
    return hashlib.sha1(data).hexdigest()


def root_of(package, name):
    return etree.fromstring(package.read(name))


def relationships(package, name):
    """Each relationship of a part by id, as (kind, target). An outside target is None."""
    folder = posixpath.dirname(name)
    rels = posixpath.join(folder, "_rels", posixpath.basename(name) + ".rels")
    inside = lambda target: posixpath.normpath(posixpath.join(folder, target)).lstrip("/")
    return {
        rel.get("Id"): (
            rel.get("Type").rpartition("/")[2],
            None if rel.get("TargetMode") == "External" else inside(rel.get("Target")),
        )
        for rel in (root_of(package, rels).iter("{*}Relationship") if rels in package.NameToInfo else ())
    }


def targets(package, name, kind):
    return [
        target
        for found, target in relationships(package, name).values()
        if found == kind and target in package.NameToInfo
    ]


def references(element):
    return [
        value for key, value in element.attrib.items() if key.partition("}")[0].endswith("/relationships") and value
    ]


def parts(path, pattern):
    with zipfile.ZipFile(path) as z:
        return [z.read(name) for name in sorted(z.namelist()) if re.fullmatch(pattern, name)]


def copy_with(source, target, edit):
    """Copies a file. edit(package, name) gives a part's new bytes, or None to keep them."""
    with zipfile.ZipFile(source) as package, zipfile.ZipFile(target, "w") as out:
        for name in package.namelist():
            out.writestr(name, edit(package, name) or package.read(name))
