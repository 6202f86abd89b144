"""scripts/install-packages, against stand-ins for the package tools."""

import shutil
import unittest

from product import SOURCE, ProductTest


class SetUp(ProductTest):
    def install(self, purpose, missing, unknown="nothing", has_apt=True):
        """Returns what the script said, and the calls of apt-get."""
        for name, body in (
            ("dpkg-query", f'case "$3" in {missing}) exit 1 ;; *) printf installed ;; esac'),
            ("apt-cache", f'case "$2" in {unknown}) ;; *) echo "  Candidate: 1.0" ;; esac'),
            ("apt-get" if has_apt else "dnf", 'echo "$*"'),
            ("sudo", 'exec "$@"'),
            *((tool, f'exec {shutil.which(tool)} "$@"') for tool in ("bash", "dirname", "env")),
        ):
            self.write(f"bin/{name}", f"#!/bin/sh\n{body}\n").chmod(0o755)
        self.environment["PATH"] = f"{self.folder}/bin"
        done = self.call(SOURCE / "scripts/install-packages", purpose)
        return done.stderr, done.stdout

    def test_every_line_of_the_list_is_a_package_and_its_purpose(self):
        for line in (SOURCE / "scripts/packages.txt").read_text().splitlines():
            self.assertRegex(line, r"^(#.*|[a-z0-9.+-]+ +(demo|test|fuzz)|)$")

    def test_nothing_is_installed_when_all_is_there(self):
        self.assertEqual(self.install("test", "nothing"), ("", ""))
        self.assertEqual(self.install("demo", "chromium"), ("", ""))

    def test_what_is_missing_is_named_and_installed(self):
        said, calls = self.install("test", "libdeal.ii-dev|chromium")
        self.assertIn("libdeal.ii-dev chromium", said)
        self.assertNotIn("cmake", said)
        self.assertIn("2 GB", said)
        self.assertRegex(calls, r"^update.*\ninstall .* libdeal.ii-dev chromium\n$")

    def test_a_package_that_the_system_lacks_does_not_hold_up_the_others(self):
        said, calls = self.install("test", "cmake|chromium", unknown="chromium")
        self.assertIn("apt has no chromium", said)
        self.assertRegex(calls, r"recommends cmake\n$")

    def test_without_apt_it_only_names_them(self):
        said, calls = self.install("demo", "libfmt-dev", has_apt=False)
        self.assertIn("  libfmt-dev\n", said)
        self.assertEqual(calls, "")


if __name__ == "__main__":
    unittest.main()
