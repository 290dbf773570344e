"""Writes the stored scale of a shrinking box into its text. PowerPoint shows that scale, but LibreOffice refits."""

from lxml import etree

from package import A, root_of, targets


def ancestry(shape, layout, master):
    """The shape, its placeholders in layout and master, and the master's text style."""
    holder = lambda s: s.find("{*}nvSpPr/{*}nvPr/{*}ph")
    role = lambda ph: {"ctrTitle": "title", "subTitle": "body", "obj": "body"}.get(
        ph.get("type", "body"), ph.get("type", "body")
    )
    own = holder(shape)
    if own is None:
        return [shape], None
    held = lambda root: [s for s in root.iter("{*}sp") if holder(s) is not None]
    by_index = [s for s in held(layout) if holder(s).get("idx", "0") == own.get("idx", "0")]
    by_role = lambda root: [s for s in held(root) if role(holder(s)) == role(own)]
    style = {"title": "titleStyle", "body": "bodyStyle"}.get(role(own), "otherStyle")
    return [shape, *(by_index or by_role(layout))[:1], *by_role(master)[:1]], master.find("{*}txStyles/{*}" + style)


def first(elements, path):
    return next((found for e in elements if e is not None and (found := e.find(path)) is not None), None)


def freeze_shape(shape, layout, master):
    chain, style = ancestry(shape, layout, master)
    body = shape.find("{*}txBody/{*}bodyPr")
    fit = next((e for s in chain for e in s.iterfind("{*}txBody/{*}bodyPr/*") if "autofit" in e.tag.lower()), None)
    if body is None or fit is None or fit.tag != A + "normAutofit":
        return
    share = lambda text: float(text[:-1]) / 100 if text.endswith("%") else int(text) / 1e5
    scale, reduction = share(fit.get("fontScale", "100000")), share(fit.get("lnSpcReduction", "0"))
    if fit.getparent() is body:
        body.remove(fit)
    etree.SubElement(body, A + "noAutofit")
    for paragraph in shape.iter(A + "p") if scale < 1 or reduction else ():
        if paragraph.find(A + "pPr") is None:
            paragraph.insert(0, etree.Element(A + "pPr"))
        own, name = paragraph[0], f"{A}lvl{int(paragraph[0].get('lvl', 0)) + 1}pPr"
        levels = [own, *(s.find("{*}txBody/{*}lstStyle/" + name) for s in chain), first([style], name)]
        spacing = first(levels, A + "lnSpc/*")
        if spacing is None or spacing.tag == A + "spcPct":
            value = (1 if spacing is None else share(spacing.get("val"))) - reduction
            etree.strip_elements(own, A + "lnSpc")
            own.insert(0, etree.Element(A + "lnSpc"))
            etree.SubElement(own[0], A + "spcPct", val=str(round(value * 1e5)))
        default = first(levels, A + "defRPr[@sz]")
        runs = [e for e in paragraph if e.tag in (A + "r", A + "br", A + "fld")]
        for run in runs:
            if run.find(A + "rPr") is None:
                run.insert(0, etree.Element(A + "rPr"))
        if paragraph.find(A + "endParaRPr") is None:
            etree.SubElement(paragraph, A + "endParaRPr")
        for properties in [run[0] for run in runs] + [paragraph.find(A + "endParaRPr")]:
            size = int(properties.get("sz") or (1800 if default is None else default.get("sz")))
            properties.set("sz", str(max(1, int(size * scale / 100 + 0.5)) * 100 if scale < 1 else size))


def freeze(package, name, slide):
    for layout in targets(package, name, "slideLayout")[:1]:
        for master in targets(package, layout, "slideMaster")[:1]:
            templates = root_of(package, layout), root_of(package, master)
            for shape in slide.iter("{*}sp"):
                freeze_shape(shape, *templates)
