"""A folder includes only what docs/architecture.md allows it."""

import re
import unittest

from product import SOURCE

GUIDE = (SOURCE / "docs/architecture.md").read_text()
TABLE = re.findall(r"^\| `estimator/([a-z/]+)`", GUIDE, re.M)
LAYERS = [folder for folder in TABLE if not folder.startswith("include")]
# A generator links none of these.
JOBS = ("emulate", "estimate", "assess", "report", "study", "cli")
SHARED_BY_FAMILIES = ("driver", "glpk", "models")
LINUX_ONLY = re.compile(
    r'<(linux/\w+|endian|byteswap|malloc|sched|sys/(file|mman|prctl))\.h>|"/(proc|sys)/'
    r"|\b(fdatasync|syncfs|posix_fadvise|posix_fallocate|memrchr|pipe2|memfd_create)\("
)


def rank(path):
    return max(range(len(LAYERS)), key=lambda i: path.startswith(LAYERS[i] + "/") * len(LAYERS[i]))


def may_include(path, header):
    top, rest = path.split("/", 1)
    own, theirs = rest.split("/")[0], header.split("/")[0]
    if theirs == "qlsbench" or "/" not in header:
        return True
    if top == "generators":
        return theirs in (own, *SHARED_BY_FAMILIES) or (theirs in LAYERS and theirs not in JOBS)
    if own not in LAYERS or theirs not in LAYERS:
        return False
    # The files at the top of a folder serve its parts, and join them.
    at_top = own == theirs and own in (header.rsplit("/", 1)[0], rest.rsplit("/", 1)[0])
    return at_top or rank(header) <= rank(rest)


def faults(path, text):
    found = [h for h in re.findall(r'^#include "(.+)"', text, re.M) if not may_include(path, h)]
    if not path.startswith("estimator/os/"):
        found += [call[0] for call in LINUX_ONLY.finditer(text)]
    return found


class Layers(unittest.TestCase):
    def test_the_sources_keep_to_them(self):
        files = [*SOURCE.glob("estimator/**/*pp"), *SOURCE.glob("generators/**/*pp")]
        self.assertGreater(len(files), 100)
        for file in files:
            path = str(file.relative_to(SOURCE))
            self.assertEqual(faults(path, file.read_text()), [], path)

    def test_the_table_has_every_folder(self):
        folders = {path.name for path in (SOURCE / "estimator").iterdir() if path.is_dir()}
        self.assertEqual({folder.split("/")[0] for folder in TABLE}, folders)

    def test_a_breach_is_noticed(self):
        for path, line in (
            ("estimator/text/a.cpp", '#include "measure/b.hpp"'),
            ("estimator/study/a.cpp", '#include "terminal/b.hpp"'),
            ("estimator/report/figures/a.cpp", '#include "report/page/b.hpp"'),
            ("estimator/include/qlsbench/a.hpp", '#include "os/b.hpp"'),
            ("estimator/dataset/a.cpp", "#include <sched.h>"),
            ("estimator/dataset/a.cpp", "::fdatasync(file);"),
            ("generators/driver/a.cpp", '#include "report/b.hpp"'),
            ("generators/poisson/a.cpp", '#include "random/b.hpp"'),
        ):
            self.assertEqual(len(faults(path, line)), 1, path)


if __name__ == "__main__":
    unittest.main()
