"""scripts/install-packages, against stand-ins for the package tools."""

import unittest
from pathlib import Path

from product import SOURCE, ProductTest


class SetUp(ProductTest):
    def install(self, purpose, missing):
        """Returns what the script said, and the calls of apt-get."""
        for name, body in (
            ("dpkg-query", f'case "$3" in {missing}) exit 1 ;; *) printf installed ;; esac'),
            ("apt-get", 'echo "$*"'),
            ("sudo", 'exec "$@"'),
        ):
            self.write(f"bin/{name}", f"#!/bin/sh\n{body}\n").chmod(0o755)
        self.environment["PATH"] = f"{self.folder}/bin:/usr/bin:/bin"
        done = self.call(SOURCE / "scripts/install-packages", purpose)
        return done.stderr, done.stdout

    def test_nothing_is_installed_when_all_is_there(self):
        self.assertEqual(self.install("test", "nothing"), ("", ""))
        self.assertEqual(self.install("demo", "chromium"), ("", ""))

    def test_what_is_missing_is_named_and_on_debian_12_installed(self):
        said, calls = self.install("test", "libdeal.ii-dev|chromium")
        self.assertIn("libdeal.ii-dev", said)
        self.assertIn("chromium", said)
        self.assertNotIn("cmake", said)
        if "Debian GNU/Linux 12" in Path("/etc/os-release").read_text():
            self.assertIn("2 GB", said)
            self.assertRegex(calls, r"^update.*\ninstall .* libdeal.ii-dev chromium\n$")
        else:
            self.assertEqual(calls, "")


if __name__ == "__main__":
    unittest.main()
