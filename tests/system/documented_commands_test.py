"""Runs every ```sh block of the docs, and follows every link between them."""

import re
import unittest

from product import SOURCE, ProductTest

PAGES = [*SOURCE.glob("*.md"), *SOURCE.glob("docs/*.md"), *SOURCE.glob("datasets/*.md")]
LOCAL_LINK = re.compile(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)")


class Docs(ProductTest):
    def test_the_commands_succeed(self):
        blocks_run = 0
        for number, page in enumerate(sorted(PAGES)):
            blocks = re.findall(r"^```sh\n(.*?)^```", page.read_text(), re.DOTALL | re.MULTILINE)
            folder = self.folder / str(number)
            folder.mkdir()
            for name in ("configs", "datasets", "examples"):
                (folder / name).symlink_to(SOURCE / name)
            with self.subTest(page=page.name):
                self.call("bash", "-euo", "pipefail", "-c", "\n".join(blocks), cwd=folder)
            blocks_run += len(blocks)
        self.assertGreater(blocks_run, 10)

    def test_the_links_lead_somewhere(self):
        for page in PAGES:
            for target, anchor in LOCAL_LINK.findall(page.read_text()):
                with self.subTest(page=page.name, link=target + anchor):
                    linked = page.parent / target if target else page
                    self.assertTrue(linked.exists())
                    if anchor:
                        headings = re.findall(r"^#+ (.*)", linked.read_text().lower(), re.MULTILINE)
                        slugs = [re.sub(r"[^\w -]", "", h).replace(" ", "-") for h in headings]
                        self.assertIn(anchor, slugs)


if __name__ == "__main__":
    unittest.main()
