"""Runs `certgen ARGUMENTS` on a local Dask cluster, and kills a worker that has a job.

It is a program of its own, as Dask leaves threads behind, and a process with threads cannot fork.
"""

import os
import signal
import subprocess
import sys

from distributed import Client, LocalCluster

if __name__ == "__main__":
    scratch, *arguments = sys.argv[1:]
    local = {"host": "127.0.0.1", "dashboard_address": None, "worker_dashboard_address": None}
    options = {"n_workers": 2, "threads_per_worker": 1, "local_directory": scratch}
    with LocalCluster(**local, **options) as cluster, Client(cluster) as client:
        pids = client.run(os.getpid)
        command = [sys.executable, "-m", "certgen", *arguments]
        with subprocess.Popen([*command, "--scheduler", cluster.scheduler_address]) as process:
            while not (busy := [name for name, tasks in client.processing().items() if tasks]):
                if process.poll() is not None:
                    sys.exit("the census ended before a worker was killed")
            os.kill(pids[busy[0]], signal.SIGKILL)
    sys.exit(process.returncode)
