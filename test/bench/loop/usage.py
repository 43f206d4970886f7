"""Runs a command, and prints its wall time and peak memory as JSON."""

import json
import resource
import subprocess
import sys
import time

start = time.perf_counter()
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL)
milliseconds = (time.perf_counter() - start) * 1000
peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
print(json.dumps({"milliseconds": milliseconds, "mebibytes": peak / 2 ** (20 if sys.platform == "darwin" else 10)}))
