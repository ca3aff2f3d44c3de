"""A kill, a full disk, a lock or a cancel during write-back leaves the layer as it was, or else complete."""

import errno
import os
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from faults import limited_write
from keringtoets.core.errors import InputError
from keringtoets.processing.writing.saving import shapefile
from support import CULVERT, ROOT, Feedback, opened, rows, run, saved

STRUCTURES = [{"wkt": f"POINT ({200000 + i} 517000)", "remark": f"keep {i}", "depth": i / 8} for i in range(300)]
HOLD = {
    "gpkg": "import sqlite3; held = sqlite3.connect(path); held.execute('BEGIN IMMEDIATE')",
    "shp": "import fcntl; held = open(path[:-3] + 'dbf', 'r+b'); fcntl.lockf(held, fcntl.LOCK_EX)",
}


def content(path):
    found = opened(path)
    return rows(found), [feature.geometry().asWkt() for feature in found.getFeatures()]


def files(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def copy(path, name):
    return shutil.copytree(path.parent, path.parent.with_name(name)) / path.name


@pytest.mark.parametrize("fault", ["kill", "full"])
@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_wherever_the_writing_stops_the_layer_is_old_or_new(tmp_path, suffix, fault):
    attempts = []
    for earlier in ("", "old"):
        original = tmp_path / f"original-{earlier}" / f"structures.{suffix}"
        original.parent.mkdir()
        saved(STRUCTURES, original)
        if earlier:
            limited_write.fill(opened(original), earlier)
        complete = copy(original, f"complete-{earlier}")
        limited_write.fill(opened(complete), "new" * 80)
        old, new = content(original), content(complete)
        assert old != new
        # SQLite must be able to reach the pages that it has, as it can on a full disk.
        low = original.stat().st_size if suffix == "gpkg" else 1000
        high = (complete if suffix == "gpkg" else complete.with_suffix(".dbf")).stat().st_size
        limits = [*np.linspace(low, high - 1, 5).astype(int), 10 * high]
        attempts += [(copy(original, f"{earlier}-{limit}"), limit, old, new) for limit in limits]

    arguments = [str(part) for attempt in attempts for part in attempt[:2]]
    environment = {**os.environ, "PYTHONPATH": str(ROOT / "scripts")}
    command = [sys.executable, limited_write.__file__, fault, *arguments]
    outcomes = subprocess.run(command, env=environment, capture_output=True, text=True, check=True).stdout.splitlines()
    assert len(outcomes) == len(attempts)
    assert 2 <= outcomes.count("written") <= 6
    for (path, limit, old, new), outcome in zip(attempts, outcomes):
        if outcome == "written":
            assert content(path) == new
        elif fault == "kill":
            assert outcome == "killed"
            assert content(path) in (old, new), limit
        else:
            assert "It is unchanged" in outcome
            assert content(path) == old, limit
        limited_write.fill(opened(path), "new" * 80)
        assert content(path) == new


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
@pytest.mark.parametrize("from_percent", [None, 95])
def test_a_file_that_is_locked_before_or_during_the_run_is_refused(tmp_path, suffix, from_percent, monkeypatch):
    monkeypatch.setenv("SQLITE_BUSY_TIMEOUT", "50")  # ms
    path = tmp_path / f"structures.{suffix}"
    target = saved([{**CULVERT, "wkt": "POINT (200000 517000)"}], path)
    before = content(path)
    script = f"path = input(); {HOLD[suffix]}; print(); input()"
    with subprocess.Popen([sys.executable, "-uc", script], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as other:

        def lock():
            os.write(other.stdin.fileno(), f"{path}\n".encode())
            other.stdout.readline()

        feedback = Feedback()
        feedback.progressChanged.connect(lambda percent: percent == from_percent and lock())
        if from_percent is None:
            lock()
        with pytest.raises(QgsProcessingException, match="locked it. It is unchanged"):
            run("closure", feedback, INPUT=target, WRITE_BACK=True)
        other.communicate(b"\n")
    assert not target.isEditable()
    assert content(path) == before


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_a_cancel_at_the_last_moment_writes_nothing(tmp_path, suffix):
    path = tmp_path / f"structures.{suffix}"
    target = saved([{**CULVERT, "wkt": "POINT (200000 517000)"}], path)
    before, feedback = content(path), Feedback()
    feedback.progressChanged.connect(lambda percent: percent >= 95 and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("closure", feedback, INPUT=target, WRITE_BACK=True)
    assert content(path) == before


class TestWhereAnOpenFileCannotBeReplaced:
    """That is on Windows, where a shapefile's table is overwritten while a complete copy lies beside it."""

    @pytest.fixture
    def path(self, tmp_path, monkeypatch):
        def refuse(source, target):
            raise PermissionError

        saved(STRUCTURES, tmp_path / "structures.shp")
        monkeypatch.setattr(os, "replace", refuse)
        return tmp_path / "structures.shp"

    def stop_halfway(self, monkeypatch, error, at_start):
        write = shapefile._write

        def stop(file, position, part):
            if Path(file.name).suffix != ".dbf" or (position == 0) != at_start:
                return write(file, position, part)
            write(file, position, part[: len(part) // 2])
            raise error

        monkeypatch.setattr(shapefile, "_write", stop)

    def test_it_is_written_and_nothing_is_left_behind(self, path):
        names = files(path.parent).keys()
        limited_write.fill(opened(path), "new")
        assert [(row["remark"], row["closure_ve"]) for row in rows(opened(path))] == [
            (record["remark"], "new") for record in STRUCTURES
        ]
        assert files(path.parent).keys() == names

    def test_a_full_disk_changes_nothing(self, path, monkeypatch):
        before = files(path.parent)
        self.stop_halfway(monkeypatch, OSError(errno.ENOSPC, "No space left"), at_start=False)
        with pytest.raises(InputError, match="No space left. It is unchanged"):
            limited_write.fill(opened(path), "new")
        assert files(path.parent) == before

    def test_after_a_kill_the_next_run_names_the_whole_copy(self, path, monkeypatch):
        self.stop_halfway(monkeypatch, SystemExit, at_start=True)
        with pytest.raises(SystemExit):
            limited_write.fill(opened(path), "new")
        with pytest.raises(InputError, match="rename .*structures.dbf.recover to structures.dbf"):
            limited_write.fill(opened(path), "new")
        path.with_suffix(".dbf.recover").rename(path.with_suffix(".dbf"))
        assert [row["remark"] for row in rows(opened(path))] == [record["remark"] for record in STRUCTURES]
