"""Fails if a result still holds UNDONE, or lacks an entry of its input that MAY_GO does not match.

Usage: verify.py UNDONE MAY_GO OUT_DIR INPUT...
"""

import os
import re
import sys
import zipfile

left_over = re.compile(sys.argv[1].encode())
may_go = re.compile(sys.argv[2])
for path in sys.argv[4:]:
    with zipfile.ZipFile(path) as source, zipfile.ZipFile(os.path.join(sys.argv[3], os.path.basename(path))) as result:
        missing = [name for name in set(source.namelist()) - set(result.namelist()) if not may_go.search(name)]
        assert not missing, f"{path} lost {missing[0]}"
        for name in result.namelist():
            with result.open(name) as data:
                while chunk := data.read(1 << 24):
                    if re.match(r"(ppt/(slides|slideLayouts|theme)|word)/.*\.xml$", name):
                        assert not left_over.search(chunk), f"{path}: {name} is not done"
