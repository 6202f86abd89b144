"""qlsbench run --slurm where one node cannot show it, against stand-ins for Slurm's programs."""

import unittest

from product import ProductTest, tree

# Each logs its call. A job's id is the number of calls so far.
STAND_INS = {
    "sbatch": 'case "$*" in *"$REFUSED"*) echo refused >&2; exit 1 ;; esac\n'
              'echo "$(wc -l < calls);far"\n'
              'case "$*" in *--wait*--array*) exit 137 ;; esac',
    "squeue": 'case "$* $SLURM_CLUSTERS$SQUEUE_USERS" in --clusters=far*" ") seq 2 ;; esac',
    "scontrol": "test ! -e out/random/instances.csv",
    "scancel": "",
}


class StandIns(ProductTest):
    def setUp(self):
        super().setUp()
        for name, body in STAND_INS.items():
            script = f'#!/bin/sh\necho {name} "$*" >> calls\n{body}\n'
            self.write(f"bin/{name}", script).chmod(0o755)
        self.environment["PATH"] = f"{self.folder}/bin:{self.environment['PATH']}"
        self.environment["REFUSED"] = "no such option"
        self.write("study.yaml", "family: random\nsize: 4\nsparsity: 2\nkappa: [2, 3]\n")

    def study(self, *flags, status=0):
        return self.call("qlsbench", "run", "study.yaml", "-o", "out", *flags, status=status)

    def calls(self):
        return (self.folder / "calls").read_text().splitlines()

    def test_jobs_are_followed_to_the_cluster_that_took_them(self):
        self.study()
        self.study("--slurm", "2", "--force", "--sbatch=--clusters=near,far")
        _, report, release = self.calls()
        self.assertRegex(report, "--clusters=near,far --dependency=afterany:1 --clusters=far ")
        self.assertEqual(release, "scontrol --clusters=far release 1")
        self.environment.update(SLURM_CLUSTERS="near", SQUEUE_USERS="nobody")
        self.assertIn("scancel --clusters=far 1 2", self.study("--slurm", "2", status=2).stderr)

    def test_the_shards_are_cancelled_and_the_results_kept_if_the_last_job_is_refused(self):
        self.study()
        before = tree(self.folder / "out/random")
        self.environment["REFUSED"] = "qlsbench-report"
        self.study("--slurm", "2", "--force", status=2)
        self.assertIn("--hold", self.calls()[0])
        self.assertEqual(self.calls()[2:], ["scancel --clusters=far 1"])
        self.assertEqual(tree(self.folder / "out/random"), before)

    def test_force_removes_a_collection_with_its_datasets(self):
        self.write("study.yaml", "datasets: {random: {size: 4, sparsity: 2, kappa: 2}}\n"
                                 "collections: {one: {random: n4-d2-k2-s1-r0}}\n")
        self.study()
        self.assertTrue((self.folder / "out/one").exists())
        self.study("--slurm", "2", "--force")
        self.assertFalse((self.folder / "out/one").exists())

    def test_a_shard_that_fails_while_sbatch_waits_is_no_refusal(self):
        said = self.study("--slurm", "2", "--sbatch=--wait", status=2).stderr
        self.assertIn("the shard job 1 ended with exit status 137; the logs in out/slurm", said)
        self.assertIn("--dependency=afterany:1 ", self.calls()[1])
        self.assertEqual((self.folder / "out/slurm/jobs").read_text(), "1;far\n2;far\n")

    def test_a_silent_refusal_is_named_by_its_exit_status(self):
        self.write("bin/sbatch", "#!/bin/sh\nexit 3\n")
        said = self.study("--slurm", "2", "--sbatch=--wait", status=2).stderr
        self.assertIn("sbatch failed with exit status 3", said)
        self.assertFalse((self.folder / "out/slurm/jobs").exists())

    def test_a_job_takes_the_cores_that_it_is_granted(self):
        self.study("--slurm", "2")
        script = (self.folder / "out/slurm/shard.sh").read_text().replace("exec", "echo")
        for granted, threads in (
            ({}, 1),
            ({"SLURM_CPUS_ON_NODE": "64"}, 64),
            ({"SLURM_CPUS_ON_NODE": "64", "SLURM_CPUS_PER_TASK": "4"}, 4),
        ):
            said = self.call("/bin/sh", "-c", script, env=granted).stdout
            self.assertIn(f"--threads {threads} ", said)

    def test_a_bad_limit_is_named(self):
        self.assertIn("'0' is not a number", self.study("--slurm", "4%0", status=2).stderr)


if __name__ == "__main__":
    unittest.main()
