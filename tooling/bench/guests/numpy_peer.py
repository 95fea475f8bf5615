"""Times NumPy for the benchmark. Each line of input names a job and a file of numbers, which the result replaces."""

import json
import sys
import time

import numpy

JOBS = {
    "sort": lambda v: v.sort(),
    "partition": lambda v: v.partition(len(v) // 2),
    "argsort": lambda v: v.argsort(),
}

for line in sys.stdin:
    request = json.loads(line)
    v = numpy.fromfile(request["file"], request["dtype"])
    start = time.perf_counter()
    positions = JOBS[request["job"]](v)
    milliseconds = 1000 * (time.perf_counter() - start)
    (v if positions is None else positions.astype("uint32")).tofile(request["file"])
    print(milliseconds, flush=True)
