"""Times NumPy for the benchmark. Each line of input names a job and files of numbers, the first of which the result replaces."""

import json
import sys
import time

import numpy

JOBS = {
    "sort": lambda v: v.sort(),
    "partition": lambda v: v.partition(len(v) // 2),
    "argsort": lambda v: v.argsort(),
    "lexsort": lambda *columns: numpy.lexsort(columns[::-1]),
}

for line in sys.stdin:
    request = json.loads(line)
    columns = [numpy.fromfile(file, dtype) for file, dtype in request["columns"]]
    start = time.perf_counter()
    positions = JOBS[request["job"]](*columns)
    milliseconds = 1000 * (time.perf_counter() - start)
    (columns[0] if positions is None else positions.astype("uint32")).tofile(request["columns"][0][0])
    print(milliseconds, flush=True)
