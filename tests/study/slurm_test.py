"""qlsbench run --slurm, on a real one-node Slurm that lives in a scratch folder on loopback."""

import getpass
import os
import shutil
import socket
import subprocess
import time
import unittest

from product import SOURCE, ProductTest, rows, tree

STUDY = f"""\
datasets:
  random: {{size: [4, 64], sparsity: 3, kappa: [2, 30], repeats: 3}}
  simplex: {{models: "{SOURCE}/configs/factory.lp", max-kappa: 1000, max-kept: 3}}
"""
# Every character that a shell, or Slurm's own file patterns, would act on.
OUT = "it's $HOME `id` 100%j"


def free_ports():
    with socket.socket() as first, socket.socket() as second:
        first.bind(("127.0.0.1", 0))
        second.bind(("127.0.0.1", 0))
        return first.getsockname()[1], second.getsockname()[1]


class Slurm(ProductTest):
    def setUp(self):
        super().setUp()
        self.environment["PATH"] += ":/usr/sbin"
        for program in ("munged", "slurmctld", "slurmd", "sbatch"):
            if not shutil.which(program, path=self.environment["PATH"]):
                self.skipTest(f"{program} is not installed")
        self.folder.chmod(0o755)  # munged wants its socket reachable
        self.state = self.folder / "cluster"
        self.start_cluster()

    def start_cluster(self):
        state, user, host = self.state, getpass.getuser(), socket.gethostname().split(".")[0]
        controller_port, node_port = free_ports()
        self.environment["SLURM_CONF"] = str(self.write("cluster/slurm.conf", f"""\
ClusterName=test
SlurmctldHost={host}(127.0.0.1)
SlurmctldPort={controller_port}
SlurmdPort={node_port}
SlurmUser={user}
SlurmdUser={user}
AuthInfo=socket={state}/munge.socket
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
StateSaveLocation={state}/controller
SlurmdSpoolDir={state}/node
SlurmctldPidFile={state}/controller.pid
SlurmdPidFile={state}/node.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SlurmdParameters=config_overrides
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SelectType=select/cons_tres
ReturnToService=2
MaxArraySize=8
NodeName=node NodeHostname={host} NodeAddr=127.0.0.1 CPUs=2
PartitionName=main Nodes=node Default=YES
"""))
        # A newer slurmd does not start without control groups unless it is told to.
        if self.call("sinfo", "--version").stdout.split()[-1] >= "24.11":
            self.write("cluster/cgroup.conf", "CgroupPlugin=disabled\n")
        key = state / "munge.key"
        key.write_bytes(os.urandom(128))
        key.chmod(0o600)
        self.start(
            "munged", "--foreground", "--force", f"--key-file={key}",
            *(f"--{name}={state}/munge.{end}" for name, end in
              (("socket", "socket"), ("pid-file", "pid"), ("seed-file", "seed"))),
        )
        self.wait_until((state / "munge.socket").exists)
        self.start("slurmctld", "-D")
        self.start("slurmd", "-D", "-N", "node")
        self.wait_until(lambda: self.ask("sinfo", "--format=%T") == "idle")
        self.addCleanup(self.call, "scancel", "--me")

    def start(self, *command):
        with open(self.state / "daemons.log", "a") as log:
            daemon = subprocess.Popen(command, env=self.environment, stdout=log, stderr=log)
        self.addCleanup(daemon.wait)
        self.addCleanup(daemon.kill)

    def ask(self, *command):
        done = subprocess.run(
            [*command, "--noheader"], env=self.environment, capture_output=True, text=True
        )
        return done.stdout.strip() if done.returncode == 0 else None

    def wait_until(self, condition):
        deadline = time.monotonic() + 180
        while not condition():
            if time.monotonic() > deadline:
                self.fail((self.state / "daemons.log").read_text()[-4000:])
            time.sleep(0.2)

    def submit(self, *flags, shards="3", status=0):
        return self.call(
            "qlsbench", "run", "study.yaml", "-o", OUT, "--slurm", shards, *flags, status=status
        )

    def wait_for_jobs(self):
        self.wait_until(lambda: self.ask("squeue") == "")

    def test_a_run_with_a_lost_shard_is_finished_by_a_second_submission(self):
        self.write("study.yaml", STUDY)
        out = self.folder / OUT
        refusal = self.submit("--sbatch=--partition=nowhere", status=2).stderr
        self.assertIn("invalid partition", refusal)

        first = self.submit("--sbatch=--hold", "--sbatch", "--comment=my site").stdout
        self.assertIn("shards 0-2 of 3", first)
        array, last = (out / "slurm/jobs").read_text().split()
        self.assertEqual(set(self.ask("squeue", "--format=%k").split("\n")), {"my site"})
        self.environment["SQUEUE_STATES"] = "running"
        self.assertIn("still queued", self.submit(status=2).stderr)
        del self.environment["SQUEUE_STATES"]

        self.call("scancel", f"{array}_1")
        self.call("scontrol", "release", f"{array}_0,{array}_2,{last}")
        self.wait_for_jobs()
        self.assertIn("missing shard 1/3", (out / f"slurm/report-{last}.log").read_text())
        self.assertFalse((out / "costs.csv").exists())

        self.write("study.yaml", STUDY.replace("repeats: 3", "repeats: 4"))
        self.assertIn("repeats is 3, not 4", self.submit(status=2).stderr)
        self.write("study.yaml", STUDY)
        self.assertIn("shards 1 of 3", self.submit().stdout)
        self.wait_for_jobs()

        self.call("qlsbench", "run", "study.yaml", "-o", "local")
        local = self.folder / "local"
        for name in ("random", "simplex"):
            self.assertEqual(tree(out / name), tree(local / name))
        self.assertEqual((out / "costs.csv").read_bytes(), (local / "costs.csv").read_bytes())
        self.assertTrue((out / "report/index.html").exists())

    def test_force_removes_nothing_until_the_jobs_are_accepted(self):
        self.write("study.yaml", STUDY)
        self.call("qlsbench", "run", "study.yaml", "-o", OUT)
        dataset = self.folder / OUT / "random"
        before = tree(dataset)
        self.write("study.yaml", STUDY.replace("repeats: 3", "repeats: 1"))
        for option, shards, cause in (
            ("--partition=typo", "3", "invalid partition"),
            ("--test-only", "3", "no job id"),
            ("--wait", "3", "would never return"),
            ("--time=5", "9", "MaxArraySize is 8"),
        ):
            refusal = self.submit("--force", f"--sbatch={option}", shards=shards, status=2)
            self.assertIn(cause, refusal.stderr)
            self.assertEqual(tree(dataset), before)

        self.submit("--force", "--sbatch=--quiet", "--sbatch=--exclusive", shards="2%1")
        self.wait_for_jobs()
        self.assertEqual(len(rows(dataset / "instances.csv")), 4)

        self.submit("--force", "--sbatch=-HQ", shards="3%2")
        self.assertIn("_[0-2%2] JobHeldUser", self.ask("squeue", "--format=%i %r"))


if __name__ == "__main__":
    unittest.main()
