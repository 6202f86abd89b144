"""The installed product and the Debian packages, used from outside the checkout."""

import math
import os
import re
import unittest

from product import BIN, SOURCE, ProductTest, rows, tree

BUILD = BIN.parent


class Installed(ProductTest):
    def use_prefix(self, prefix):
        self.environment["PATH"] = f"{prefix}/bin:{os.environ['PATH']}"

    def build_example(self, name, prefix):
        self.call("cmake", "-G", "Ninja", "-S", prefix / "share/doc/qlsbench/examples" / name,
                  "-B", name, f"-DCMAKE_PREFIX_PATH={prefix}", "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON")
        self.call("cmake", "--build", name)
        commands = (self.folder / name / "compile_commands.json").read_text()
        self.assertNotIn(" -W", commands)
        self.assertNotIn(f"{SOURCE}/", commands)

    def test_the_packages_split_the_dependencies_and_run_the_demo(self):
        self.call("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.folder / "debs")
        depends = {}
        for package in (self.folder / "debs").glob("*.deb"):
            name = package.name.split("_")[0]
            depends[name] = self.call("dpkg-deb", "--field", package, "Depends").stdout
            self.call("dpkg-deb", "--extract", package, "root")
        self.assertEqual(len(depends), 7)
        heavy = [name for name in depends if "deal.ii" in depends[name]]
        self.assertEqual(heavy, ["qlsbench-poisson"])
        self.assertIn("libarchive", depends["qlsbench"])
        self.assertIn("libhwy", depends["qlsbench-random"])
        self.assertIn("libeigen3-dev", depends["libqlsbench-dev"])

        prefix = self.folder / "root/usr"
        self.use_prefix(prefix)
        self.call("qlsbench", "run")
        costs = rows(self.folder / "results/demo/costs.csv")
        self.assertEqual({row["dataset"] for row in costs},
                         {"random", "simplex", "poisson", "evolution", "interior-point"})
        for family in ("simplex", "interior-point"):
            self.assertIn("GLPK", (prefix / f"share/doc/qlsbench-{family}/NOTICE").read_text())
        for program in (prefix / "bin").iterdir():
            self.assertNotIn(str(SOURCE / "configs").encode(), program.read_bytes())
            page = (prefix / f"share/man/man1/{program.name}.1").read_text()
            self.assertIn(r"\-\-output", page)
            notice = (prefix / f"share/doc/{program.name}/copyright").read_text()
            self.assertRegex(notice, r"(?s)MIT.*MUMPS")
        for typed, offered in (("qlsbench est", "estimate"), ("qlsbench cost --ka", "--kappa")):
            completed = self.call(
                "bash", "-c",
                'source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1));'
                "_qlsbench; echo $COMPREPLY",
                prefix / "share/bash-completion/completions/qlsbench", *typed.split(),
            )
            self.assertEqual(completed.stdout.strip(), offered)

    def test_the_examples_work_against_an_installed_tree_that_has_moved(self):
        self.call("cmake", "--install", BUILD, "--prefix", self.folder / "first")
        prefix = (self.folder / "first").rename(self.folder / "moved")
        self.use_prefix(prefix)
        examples = prefix / "share/doc/qlsbench/examples"
        self.check_links(examples.parent)
        self.check_estimate(prefix)
        self.check_family(prefix, examples)

    def test_the_demo_builds_all_that_is_installed(self):
        target = re.search(r"--target (\w+)", (SOURCE / "scripts/demo").read_text())[1]
        graph = self.call("ninja", "-C", BUILD, "-t", "graph", target).stdout
        built = re.findall(r'label="([^"]+)"', graph)
        scripts = "".join(path.read_text() for path in BUILD.glob("cmake_install.cmake"))
        installed = re.findall(rf'"{re.escape(str(BUILD))}/([^"]+(?:\.a|\.1)|bin/[^"]+)"', scripts)
        self.assertIn("manuals/qlsbench.1", installed)
        self.assertEqual(set(installed) - set(built), set())

    def check_links(self, docs):
        links = [
            (page, target)
            for page in docs.rglob("*.md")
            for target in re.findall(r"\]\((?!\w+:)([^)#]+)", page.read_text())
        ]
        self.assertGreater(len(links), 50)
        self.assertEqual([link for link in links if not (link[0].parent / link[1]).exists()], [])

    def check_estimate(self, prefix):
        self.build_example("estimate", prefix)
        printed = dict(line.split() for line in self.call("estimate/estimate").stdout.splitlines())
        # The eigenvalues are 1 and 3, and x = (2, 1)/3.
        self.call("qlsbench", "cost", "--kappa=3", "--sparsity=2", f"--max-norm={2 / 3}",
                  f"--x-norm={math.sqrt(5)}", "-o", "by-hand.csv")
        self.assertEqual(len(printed), 4)
        for solver, queries in printed.items():
            expected = float(rows(self.folder / "by-hand.csv")[0][solver])
            self.assertAlmostEqual(float(queries) / expected, 1, 4)

    def check_family(self, prefix, examples):
        self.assertLess(len((examples / "laplacian/main.cpp").read_text().splitlines()), 100)
        self.build_example("laplacian", prefix)
        self.environment["PATH"] += f":{self.folder}/laplacian"
        study = ["qlsbench", "run", examples / "laplacian/study.yaml", "-o"]
        self.call(*study, "whole")
        for flags in ("--shard=0/2", "--shard=1/2", "--merge=2"):
            self.call(*study, "parts", flags)
        self.assertEqual(tree(self.folder / "parts/rings"), tree(self.folder / "whole/rings"))
        self.assertIn("rings", (self.folder / "whole/report/index.html").read_text())

        graphs = rows(self.folder / "whole/rings/instances.csv")
        rings = [row for row in graphs if row["chords"] == "0"]
        self.assertEqual(len(rings), 6)
        for ring in rings:  # an even ring's Laplacian has the eigenvalues 0 and 4
            self.assertAlmostEqual(float(ring["kappa"]) / (1 + 4 / float(ring["shift"])), 1, 5)
        self.call("qlsbench", "export", "whole/rings", "nodes16-chords1-shift0.1-seed1", "-o", "x")
        self.assertIn("16 16", (self.folder / "x/A.mtx").read_text())


if __name__ == "__main__":
    unittest.main()
