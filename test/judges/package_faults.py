"""Finds the faults that make Office offer a repair, and that Microsoft's validator lets pass."""

import zipfile
from collections import Counter
from urllib.parse import unquote

from lxml import etree

from package import references, relationships, root_of, targets


def reachable(package):
    seen, todo = set(), [""]
    while todo:
        name = todo.pop()
        if name not in seen:
            seen.add(name)
            todo += [target for _, target in relationships(package, name).values() if target in package.NameToInfo]
    return seen - {""}


def package_faults(package):
    names = [name for name in package.namelist() if not name.endswith("/")]
    known = Counter(name.lower() for name in names)
    types = root_of(package, "[Content_Types].xml")
    defaults = Counter(e.get("Extension").lower() for e in types.iter("{*}Default"))
    overrides = Counter(e.get("PartName").lower()[1:] for e in types.iter("{*}Override"))
    yield from (
        f"named twice: {name}" for counts in (known, defaults, overrides) for name, n in counts.items() if n > 1
    )
    yield from (f"a content type for an absent part: {name}" for name in overrides if name not in known)
    reached = reachable(package)
    yield from (
        f"nothing leads to: {name}" for name in names if name not in reached and not name.endswith((".rels", "].xml"))
    )
    for name in sorted(reached):
        if name.lower() not in overrides and name.lower().rpartition(".")[2] not in defaults:
            yield f"no content type: {name}"
        related = relationships(package, name)
        yield from (
            f"a missing target: {name} to {target}"
            for _, target in related.values()
            if target and target.lower() not in known and unquote(target).lower() not in known
        )
        if name.endswith(".xml") and "custom" not in name:
            used = {value for element in root_of(package, name).iter(etree.Element) for value in references(element)}
            yield from (f"a dangling id: {name} {value}" for value in sorted(used - set(related)))


def deck_faults(package, main):
    listed = lambda name, tag: [
        (e.get("id"), relationships(package, name).get(references(e)[0], (0, None))[1])
        for e in root_of(package, name).iter("{*}" + tag)
    ]
    masters = [pair for pair in listed(main, "sldMasterId") if pair[1] in package.NameToInfo]
    layouts = [(number, layout, master) for _, master in masters for number, layout in listed(master, "sldLayoutId")]
    numbers = Counter(entry[0] for entry in masters + layouts if entry[0])
    yield from (
        f"a master or layout id that is repeated or too low: {number}"
        for number, n in numbers.items()
        if n > 1 or int(number) < 2**31
    )
    present = {master for name in reachable(package) for master in targets(package, name, "slideMaster")}
    yield from (f"a master that is not listed: {master}" for master in present - {master for _, master in masters})
    owners = (
        [master for _, master in masters]
        + targets(package, main, "notesMaster")
        + targets(package, main, "handoutMaster")
    )
    themes = Counter(theme for owner in owners for theme in targets(package, owner, "theme"))
    yield from (f"a theme of two masters: {theme}" for theme, n in themes.items() if n > 1)
    yield from (
        f"a layout that does not point back: {layout}"
        for _, layout, master in layouts
        if layout and targets(package, layout, "slideMaster") != [master]
    )
    for slide in targets(package, main, "slide"):
        own = targets(package, slide, "slideLayout")
        if len(own) != 1 or own[0] not in {layout for _, layout, _ in layouts}:
            yield f"not one listed layout: {slide}"
        root = root_of(package, slide)
        shapes = {e.get("id") for e in root.iter("{*}cNvPr")}
        yield from (
            f"an animation of an absent shape: {slide} {e.get('spid')}"
            for e in root.iter("{*}spTgt")
            if e.get("spid") not in shapes
        )


def faults(path):
    with zipfile.ZipFile(path) as package:
        main = targets(package, "", "officeDocument")[0]
        return set(package_faults(package)) | set(deck_faults(package, main) if "presentation" in main else ())


def judge(pairs):
    """Real files have some faults already, so only new ones count."""
    return {pair: {"package fault": sorted(faults(pair.after) - faults(pair.before))} for pair in pairs}
