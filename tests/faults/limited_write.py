"""Write back into files that may grow only so far: limited_write.py kill|full PATH LIMIT [PATH LIMIT ...]

At its limit a process is killed on the spot, or else sees its write fail as on a full disk. Each file gets a process
of its own, which prints the error that it met.
"""

import os
import resource
import signal
import sys

import numpy as np


def fill(layer, text):
    """Give all features `text`, or its length, as every result."""
    from keringtoets.core.assessment.probability import probabilistic_results
    from keringtoets.processing.writing.write_back import write_back

    ids, results = sorted(layer.allFeatureIds()), probabilistic_results("closure")
    columns = {r.name: np.full(len(ids), text if r.text else len(text)) for r in results}
    write_back(layer, ids, results, columns, "")


def attempt(fault, path, limit):
    from qgis.core import QgsVectorLayer

    from keringtoets.core.errors import InputError

    layer = QgsVectorLayer(path, "structures", "ogr")
    signal.signal(signal.SIGXFSZ, signal.SIG_DFL if fault == "kill" else signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limit))
    try:
        fill(layer, "new" * 80)
    except InputError as error:
        return str(error)
    return "written"


def main(fault, *arguments):
    from headless import qgis_with_plugin

    os.environ["OGR_SQLITE_PRAGMA"] = "cache_size=10"  # a small layer then reaches the disk early, as a large one does
    with qgis_with_plugin():
        for path, limit in zip(arguments[::2], arguments[1::2]):
            if not (child := os.fork()):
                print(attempt(fault, path, int(limit)), flush=True)
                os._exit(0)
            if os.WIFSIGNALED(os.waitpid(child, 0)[1]):
                print("killed", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
