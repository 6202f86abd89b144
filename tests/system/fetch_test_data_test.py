"""scripts/fetch-test-data against a server on the loopback interface."""

import gzip
import hashlib
import tempfile
import unittest
from pathlib import Path

from local_site import ROOT, LocalSiteTest

INDEX = """file,rhs,repo,path,rhs_path
A.mtx,b.mtx,ann/one,data/first matrix.mtx,
two.mat:K,two.rhs,bob/two,two.mat@5942e03e,sides/2.rhs@5942e03e
plain.mps.gz,,bob/two,plain.mps,
packed.mps.gz,,bob/two,packed.gz,
"""
SOURCES = {
    "A.mtx": "ann/one/HEAD/data/first%20matrix.mtx",
    "b.mtx": "ann/one/HEAD/data/b.mtx",
    "two.mat": "bob/two/5942e03e/two.mat",
    "two.rhs": "bob/two/5942e03e/sides/2.rhs",
    "plain.mps.gz": "bob/two/HEAD/plain.mps",
    "packed.mps.gz": "bob/two/HEAD/packed.gz",
}


class FetchTestData(LocalSiteTest):
    """Each file holds its own name."""

    def setUp(self):
        super().setUp()
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)
        self.data = self.folder / "data/things"
        index = self.folder / "indexes/things"
        index.mkdir(parents=True)
        (index / "index.csv").write_text(INDEX)
        (index / "sha256.txt").write_text(
            "".join(f"{hashlib.sha256(name.encode()).hexdigest()}  {name}\n" for name in SOURCES))
        for name, path in SOURCES.items():
            content = name.encode()
            self.site.files[path] = gzip.compress(content) if path.endswith(".gz") else content

    def fetch(self, status=0):
        return self.run_script("fetch-test-data", self.folder, "--indexes", self.folder / "indexes",
                               status=status)

    def test_fills_the_folder_once(self):
        self.fetch()
        self.fetch()
        self.assertEqual(len(self.site.requests), len(SOURCES))
        self.assertEqual({file.name for file in self.data.iterdir()}, {*SOURCES, "index.csv"})
        self.assertEqual((self.data / "index.csv").read_text(), INDEX)
        for name in SOURCES:
            stored = (self.data / name).read_bytes()
            content = gzip.decompress(stored) if name.endswith(".gz") else stored
            self.assertEqual(content.decode(), name)

    def test_refuses_a_changed_file_and_fetches_the_rest(self):
        self.site.files[SOURCES["A.mtx"]] = b"changed"
        self.assertIn("error: A.mtx has SHA-256", self.fetch(status=1))
        self.assertEqual([name for name in SOURCES if not (self.data / name).exists()], ["A.mtx"])
        self.site.files[SOURCES["A.mtx"]] = b"A.mtx"
        self.fetch()
        (self.data / "b.mtx").write_text("edited")
        self.assertIn("error: b.mtx has SHA-256", self.fetch(status=1))

    def test_asks_for_every_file_that_has_a_hash_in_the_repository(self):
        self.run_script("fetch-test-data", self.folder, status=2)
        lists = ROOT.glob("tests/public_data/*/sha256.txt")
        files = sum(len(file.read_text().splitlines()) for file in lists)
        self.assertGreater(files, 300)
        self.assertEqual(len(set(self.site.requests)), files)


if __name__ == "__main__":
    unittest.main()
