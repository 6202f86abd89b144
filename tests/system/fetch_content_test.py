"""A project that takes qlsbench from a git URL gets the two libraries and nothing else."""

import json
import shutil
import subprocess
import unittest

from product import SOURCE, ProductTest

CONSUMER = f"""\
cmake_minimum_required(VERSION 3.25)
project(consumer CXX)
add_subdirectory("{SOURCE}/examples/estimate" estimate)
add_executable(qlsbench-laplacian "{SOURCE}/examples/laplacian/main.cpp")
target_link_libraries(qlsbench-laplacian PRIVATE qlsbench::generator)
"""


class FetchContent(ProductTest):
    def test_both_libraries_build_and_leak_nothing(self):
        # A repository of the files as they are now, committed or not.
        repository = self.folder / "repository"
        for part in ("cmake", "estimator", "generators"):
            shutil.copytree(SOURCE / part, repository / part)
        shutil.copy(SOURCE / "CMakeLists.txt", repository)
        git = ["git", "-C", repository, "-c", "user.name=test", "-c", "user.email=test@invalid"]
        self.call(*git, "init", "--initial-branch=main")
        self.call(*git, "add", ".")
        self.call(*git, "commit", "--no-gpg-sign", "--message=Snapshot")

        self.write("consumer/CMakeLists.txt", CONSUMER)
        self.call("cmake", "-G", "Ninja", "-S", "consumer", "-B", "build",
                  f"-DQLSBENCH_GIT=file://{repository}", "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON",
                  "-DCMAKE_UNITY_BUILD=ON", "-DCMAKE_UNITY_BUILD_BATCH_SIZE=0")  # for speed
        cache = (self.folder / "build/CMakeCache.txt").read_text().lower()
        for library in ("glpk", "deal.ii", "gtest", "armadillo"):
            self.assertNotIn(library, cache)
        commands = json.loads((self.folder / "build/compile_commands.json").read_text())
        theirs = [entry["command"] for entry in commands if "/_deps/" not in entry["file"]]
        self.assertEqual(len(theirs), 2)
        for command in theirs:
            self.assertNotRegex(command, r" -W| -ffp| -march")

        build = ["cmake", "--build", self.folder / "build", "--parallel", "2"]
        if subprocess.run(build, capture_output=True).returncode != 0:
            # Two files share a private name, which only a unity build minds.
            self.call("cmake", "-DCMAKE_UNITY_BUILD=OFF", "build")
            self.call(*build)
        self.assertIn("chebyshev", self.call("build/estimate/estimate").stdout)
        made = self.call("build/qlsbench-laplacian", "-o", "set", "--nodes", "8,9").stdout
        self.assertEqual(made, "set: 2 instances\n")


if __name__ == "__main__":
    unittest.main()
