"""How the files beside this one were made. It runs only in a checkout of release 0.1, commit 6810d7d:

PYTHONPATH=scripts /usr/bin/python3 make.py FOLDER
"""

import sqlite3
import sys
from contextlib import closing
from pathlib import Path

from headless import qgis_with_plugin


def store(folder):
    from qgis.core import QgsApplication, QgsProcessingContext, QgsProject

    from keringtoets.processing.example.project import add_example
    from keringtoets.processing.review.judgements import record
    from keringtoets.processing.review.layer import LayerReview

    project, context = QgsProject.instance(), QgsProcessingContext()
    context.setProject(project)
    layers = add_example(project, folder / "example.gpkg", assessed=True)
    for layer in (layers["structures"], layers["sections"]):
        review = LayerReview(layer, context)
        for row in (0, 1):
            for case in review.cases([row]):
                fid = review.features.features[row].id()
                record(layer, fid, case.stored.prefix, "pass", "Inspected: één schuif, 'as built'", case.basis)
    project.write(str(folder / "example.qgz"))
    for name in ("assess_structures", "assess_segment"):
        model = QgsApplication.processingRegistry().algorithmById(f"keringtoets:{name}")
        model.editable().toFile(str(folder / f"{name}.model3"))


with qgis_with_plugin():
    store(Path(sys.argv[1]).absolute())
with closing(sqlite3.connect(Path(sys.argv[1]) / "example.gpkg")) as database:
    database.executescript("PRAGMA journal_mode = DELETE; PRAGMA page_size = 1024; VACUUM")
