"""scripts/fetch-miplib against a server on the loopback interface."""

import gzip
import hashlib
import random
import tempfile
import unittest
from pathlib import Path

from local_site import ROOT, LocalSiteTest

TEXTS = {name: random.Random(name).randbytes(5000) for name in ("a.mps.gz", "b.mps.gz")}


class FetchMiplib(LocalSiteTest):
    def setUp(self):
        super().setUp()
        self.site.files = {name: gzip.compress(text) for name, text in TEXTS.items()}
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name) / "miplib"
        self.config = Path(scratch.name) / "configs" / "set.yaml"
        self.config.parent.mkdir()
        a, b = (hashlib.sha256(text).hexdigest() for text in TEXTS.values())
        self.config.write_text(
            "models:  # file: none\n"
            f"  - {{file: ../miplib/a.mps.gz, sha256: {a}}}\n"
            f"  - file: '../miplib/b.mps.gz'\n    sha256: {b}\n"
        )

    def fetch(self, *flags, status=0):
        return self.run_script("fetch-miplib", "--config", self.config, *flags, status=status)

    def texts(self):
        return {file.name: gzip.decompress(file.read_bytes()) for file in self.folder.glob("*.gz")}

    def test_downloads_once(self):
        self.fetch()
        self.fetch()
        self.assertEqual(self.texts(), TEXTS)
        self.assertEqual(len(self.site.requests), 2)

    def interrupt(self):
        self.site.break_after = 1000
        self.assertIn("run this again to resume", self.fetch(status=2))
        self.assertEqual(self.texts(), {})
        self.site.break_after = None
        self.site.requests.clear()

    def test_resumes_where_the_connection_broke(self):
        self.interrupt()
        self.fetch()
        self.assertEqual(self.site.requests, [(name, "bytes=1000-") for name in TEXTS])
        self.assertEqual(self.texts(), TEXTS)

    def test_starts_again_if_the_server_cannot_resume(self):
        self.interrupt()
        self.site.resumes = False
        self.fetch()
        self.assertEqual(self.texts(), TEXTS)

    def test_starts_again_if_the_part_is_of_another_copy(self):
        self.interrupt()
        (self.folder / "a.mps.gz.part").write_bytes(b"x" * 1000)
        (self.folder / "b.mps.gz.part").write_bytes(b"x" * 9000)
        self.fetch()
        self.assertEqual(self.texts(), TEXTS)

    def test_takes_a_changed_model_only_when_told(self):
        self.site.files["a.mps.gz"] = gzip.compress(b"changed")
        self.assertIn("--accept-changed-inputs", self.fetch(status=1))
        self.assertEqual(list(self.texts()), ["b.mps.gz"])
        self.assertIn("warning: a.mps.gz has SHA-256", self.fetch("--accept-changed-inputs"))
        self.assertEqual(self.texts()["a.mps.gz"], b"changed")
        self.assertIn("error: a.mps.gz has SHA-256", self.fetch(status=1))

    def test_never_takes_an_error_page_for_a_model(self):
        self.site.files = {"a.mps.gz": b"<html>moved</html>"}
        errors = self.fetch("--accept-changed-inputs", status=2)
        self.assertIn("a.mps.gz: the answer is not a whole gzip file", errors)
        self.assertIn("b.mps.gz: HTTP Error 404", errors)
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_asks_for_every_model_of_the_papers_set(self):
        self.config = ROOT / "configs" / "simplex.yaml"
        self.fetch("-o", self.folder, status=2)
        self.assertGreaterEqual(len(set(self.site.requests)), 106)
        self.assertEqual(len(self.site.requests), self.config.read_text().count("sha256:"))


if __name__ == "__main__":
    unittest.main()
