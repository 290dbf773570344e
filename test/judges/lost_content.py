"""Finds what slides held before a move to another template, and hold no longer.

Counts pictures (by their bytes), links, charts, tables, media, and slide numbers wherever they were drawn from.
A picture that the old masters or layouts hold too is old artwork, and may go. So may the background of the slide.
"""

import zipfile

from package import digest, references, relationships, root_of, targets


def is_numbered(package, slide):
    """Whether a number shows: from a field on the slide, or in a plain shape of its layout or master."""
    layouts = targets(package, slide, "slideLayout")
    for name in [
        slide,
        *layouts,
        *(master for layout in layouts for master in targets(package, layout, "slideMaster")),
    ]:
        root = root_of(package, name)
        if any(
            shape.find(".//{*}fld[@type='slidenum']") is not None and (name == slide or shape.find(".//{*}ph") is None)
            for shape in root.iter("{*}sp")
        ):
            return True
        if root.get("showMasterSp") in ("0", "false"):
            break
    return False


def offers_number(package, slide):
    return any(b'type="sldNum"' in package.read(layout) for layout in targets(package, slide, "slideLayout"))


def held(package, slide):
    related, tree = relationships(package, slide), root_of(package, slide).find("{*}cSld/{*}spTree")
    for blip in tree.iter("{*}blip"):
        target = next((related.get(key, (None, None))[1] for key in references(blip)), None)
        if target in package.NameToInfo and not blip.getparent().tag.endswith("buBlip"):
            yield "picture", digest(package.read(target))
    for kind, tags in {
        "link": ["hlinkClick"],
        "chart or table": ["graphicData"],
        "media": ["audioFile", "videoFile"],
    }.items():
        yield from (
            (kind, e.get("action") or references(e) and references(e)[0] or e.get("uri"))
            for e in tree.iter(*("{*}" + tag for tag in tags))
        )


def losses(before, after):
    """(slide, kind) for each thing that is gone."""
    with zipfile.ZipFile(before) as old, zipfile.ZipFile(after) as new:
        templates = [
            name for name in old.namelist() if name.startswith(("ppt/slideMasters/slide", "ppt/slideLayouts/slide"))
        ]
        artwork = {("picture", digest(old.read(image))) for name in templates for image in targets(old, name, "image")}
        for slide in targets(old, "ppt/presentation.xml", "slide"):
            yield from ((slide, kind) for kind, _ in set(held(old, slide)) - set(held(new, slide)) - artwork)
            if is_numbered(old, slide) and offers_number(new, slide) and not is_numbered(new, slide):
                yield slide, "slide number"


def judge(pairs):
    return {pair: {"content lost": sorted(map(" ".join, losses(pair.before, pair.after)))} for pair in pairs}
