"""Counts the findings of the judges that look at whole files."""

from collections import Counter
from statistics import mean


def average(values):
    """None if there are none."""
    values = list(values)
    return round(mean(values), 3) if values else None


def count_files(findings):
    """Takes what was found in each pair of files, by kind. A harmed file with no new warning is "silent"."""
    total, kinds = Counter(files=0), Counter()
    for pair, found in findings.items():
        harm = {kind: seen for kind, seen in found.items() if seen}
        total.update(files=1, harmed=bool(harm), silent=bool(harm) and not pair.warned, warned=bool(pair.warned))
        kinds.update(harm.keys())
        if harm:
            examples = {kind: seen[:4] if isinstance(seen, list) else seen for kind, seen in harm.items()}
            print(f"{pair.name}{'' if pair.warned else ' SILENT'}: {examples}")
    return {**total, "kinds": dict(kinds)}
