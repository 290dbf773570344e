"""Has LibreOffice draw files, and keeps each result under the hash of its input."""

import os
import shutil
import subprocess
import tempfile
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple
from xml.sax.saxutils import escape

from package import digest

PROCESSES = 2
# soffice drops arguments beyond about 250.
FILES_AT_ONCE = 100
TIMEOUT_SECONDS = 3600
FONT_CONFIG = """<fontconfig><include>/etc/fonts/fonts.conf</include>{folders}
<alias binding="same"><family>Calibri Light</family><prefer><family>Carlito</family></prefer></alias></fontconfig>"""


class View(NamedTuple):
    """One way to draw a file. stage(source, target) makes the copy that LibreOffice opens."""

    name: str
    export: str
    stage: Callable = shutil.copy


PRINT = View("print", "pdf")


class Renderer:
    def __init__(self, cache, font_folders):
        folders = "".join(f"<dir>{escape(str(folder.resolve()))}</dir>" for folder in font_folders)
        self.font_config = FONT_CONFIG.format(folders=folders)
        self.cache = cache.resolve() / digest(self.font_config.encode())

    def result(self, view, path):
        """It does not exist if LibreOffice cannot draw the file."""
        return self.cache / view.name / f"{digest(path.read_bytes())}.{view.export.partition(':')[0]}"

    def render(self, view, paths):
        missing = [
            (result, path)
            for result, path in {self.result(view, path): path for path in paths}.items()
            if not result.exists()
        ]
        shares = filter(None, (missing[index::PROCESSES] for index in range(PROCESSES)))
        with ThreadPoolExecutor(PROCESSES) as pool:
            list(pool.map(lambda share: self.render_share(view, share), shares))

    def render_share(self, view, share):
        with tempfile.TemporaryDirectory() as name:
            scratch = Path(name)
            (scratch / "fonts.conf").write_text(self.font_config)
            staged = {scratch / (result.stem + path.suffix): result for result, path in share}
            for target, (_, path) in zip(staged, share, strict=True):
                view.stage(path, target)
            todo = list(staged)
            while todo:
                subprocess.run(
                    [
                        "soffice",
                        f"-env:UserInstallation={(scratch / 'profile').as_uri()}",
                        "--headless",
                        "--convert-to",
                        view.export,
                        "--outdir",
                        self.cache / view.name,
                        *todo[:FILES_AT_ONCE],
                    ],
                    capture_output=True,
                    timeout=TIMEOUT_SECONDS,
                    env={**os.environ, "FONTCONFIG_FILE": str(scratch / "fonts.conf")},
                )
                # A file that crashes LibreOffice ends the rest, so go on after it.
                tried = todo[:FILES_AT_ONCE]
                todo = [file for file in tried if not staged[file].exists()][1:] + todo[FILES_AT_ONCE:]

    def drawable(self, pairs, views_of):
        """Renders both sides in each of views_of(path). Gives the pairs whose input LibreOffice can draw."""
        wanted = [
            (view, path) for pair in pairs for view in views_of(pair.before) for path in (pair.before, pair.after)
        ]
        for view in dict.fromkeys(view for view, _ in wanted):
            self.render(view, [path for own, path in wanted if own == view])
        drawable = []
        for pair in pairs:
            was, now = (
                all(self.result(view, path).exists() for view in views_of(pair.before))
                for path in (pair.before, pair.after)
            )
            if not was:
                print(f"{pair.name} is passed over: LibreOffice cannot draw it")
            elif not now:
                raise SystemExit(f"{pair.name} no longer renders")
            else:
                drawable.append(pair)
        return drawable
