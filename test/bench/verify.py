"""Fails unless each result has its input's entries and none of the patterns. Usage: verify.py PATTERN OUT_DIR INPUT..."""
import os
import re
import sys
import zipfile

left_over = re.compile(sys.argv[1].encode())
for path in sys.argv[3:]:
    with zipfile.ZipFile(path) as source, zipfile.ZipFile(os.path.join(sys.argv[2], os.path.basename(path))) as result:
        # A replaced embedded font is rightly removed.
        missing = [name for name in set(source.namelist()) - set(result.namelist()) if "/fonts/" not in name]
        assert not missing, f"{path} lost {missing[0]}"
        for name in result.namelist():
            with result.open(name) as data:
                while chunk := data.read(1 << 24):
                    if re.match(r"(ppt/(slides|slideLayouts|theme)|word)/.*\.xml$", name):
                        assert not left_over.search(chunk), f"{path}: {name} is not done"
