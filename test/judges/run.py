"""Rewrites a folder with deckpipe, and judges the results by code that it does not share. See docs/judges.md."""

import argparse
import json
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

import charts
import documents
import lost_content
import moved_documents
import moved_slides
import package_faults
import restyled_slides
import workbooks
from package import parts
from renderer import Renderer
from totals import average, count_files

COMMAND = Path(__file__).resolve().parents[2] / "dist/deckpipe.js"
DECKS = (".pptx", ".pptm", ".potx", ".potm", ".ppsx", ".ppsm")
WORD_FILES = (".docx", ".dotx")


class Pair(NamedTuple):
    """An input and its result."""

    before: Path
    after: Path
    # The slides that have a new warning. None stands for a warning that names no slide.
    warned: frozenset

    @property
    def name(self):
        return self.before.name


def parse_arguments():
    parser = argparse.ArgumentParser(
        prog="npm run judge --",
        description=__doc__,
        epilog="Any other flag goes to deckpipe.",
        allow_abbrev=False,
    )
    parser.add_argument("folder", type=Path)
    parser.add_argument("--keep", type=Path, help="a folder for the results, and for a picture of each harmed slide")
    parser.add_argument(
        "--cache", type=Path, help="a folder for the renderings; empty it when the installed fonts change"
    )
    parser.add_argument("--command", type=Path, default=COMMAND, help="the dist/deckpipe.js of another build")
    parser.add_argument("--config", type=Path)
    parser.add_argument("--template", type=Path)
    parser.add_argument("--font-dir", type=Path, action="append", default=[], help="LibreOffice gets these fonts too")
    given, flags = parser.parse_known_args()
    for flag, paths in {
        "--config": [given.config],
        "--template": [given.template],
        "--font-dir": given.font_dir,
    }.items():
        flags += [f"{flag}={path}" for path in paths if path]
    if given.config and not given.template:
        template = json.loads(given.config.read_bytes()).get("template")
        given.template = template and given.config.parent / template
    return given, flags


def rewrite(command, folder, flags, out):
    """Gives a pair for each file that was written, and the number of those that failed."""
    run = subprocess.run(["node", command, folder, *flags, "--out-dir", out, "--json"], stdout=subprocess.PIPE)
    reports = [json.loads(line) for line in run.stdout.splitlines()]
    if not reports:
        sys.exit("deckpipe rewrote no file")
    pairs = [
        Pair(
            Path(report["input"]),
            Path(report["output"]),
            frozenset(w.get("slide") for w in report["warnings"] if not w.get("preexisting")),
        )
        for report in reports
        if report["status"] != "failed"
    ]
    return sorted(pairs), len(reports) - len(pairs)


def judge_layout(judge, pairs, renderer):
    """`judge` is a module with `views` and `compare`."""
    results = {pair: judge.compare(pair.before, pair.after, renderer) for pair in renderer.drawable(pairs, judge.views)}
    ratios = [ratios for _, ratios in results.values() if ratios]
    return {
        **count_files({pair: found for pair, (found, _) in results.items()}),
        "mean word width": average(width for width, _ in ratios),
        "mean type size": average(size for _, size in ratios),
    }


def judge_all(pairs, renderer, template, picture_folder):
    """Yields the name and the totals of each judge that applies."""
    decks, word_files, books = (
        [pair for pair in pairs if pair.before.suffix.lower() in suffixes]
        for suffixes in (DECKS, WORD_FILES, [".xlsx"])
    )
    is_word_template = template and template.suffix.lower() in WORD_FILES
    yield "packages", count_files(package_faults.judge(pairs))
    if decks and template and not is_word_template:
        yield "content", count_files(lost_content.judge(decks))
        yield "slides", moved_slides.judge(decks, renderer, picture_folder)
    elif decks:
        yield "slides", restyled_slides.judge(decks, renderer, picture_folder)
        if charted := [pair for pair in decks if parts(pair.before, r"ppt/charts/chart[^/]*\.xml")]:
            yield "charts", judge_layout(charts, charted, renderer)
    if word_files and is_word_template:
        yield "documents", moved_documents.judge(word_files, renderer, template)
    elif word_files:
        yield "documents", judge_layout(documents, word_files, renderer)
    if books:
        yield "workbooks", judge_layout(workbooks, books, renderer)


def main():
    given, flags = parse_arguments()
    with tempfile.TemporaryDirectory() as scratch:
        pairs, failed = rewrite(given.command, given.folder, flags, (given.keep or Path(scratch)) / "results")
        renderer = Renderer(given.cache or Path(scratch, "renderings"), given.font_dir)
        totals = dict(judge_all(pairs, renderer, given.template, given.keep and given.keep / "harmed"))
    print(json.dumps({"failed": failed, **totals}))


if __name__ == "__main__":
    main()
