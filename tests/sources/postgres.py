"""A PostgreSQL server with PostGIS, on a socket in a temporary folder. It listens on no port."""

import os
import shutil
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

from qgis.core import QgsVectorLayer

OWNER, EDITOR, READER, PASSWORD = "beheerder", "toetser", "lezer", "geheim/1.x"
_AS_USER = {"user": "postgres"} if os.geteuid() == 0 else {}  # the server refuses to run as root


class Server:
    def __init__(self, folder, programs):
        self.folder, self._programs = folder, programs

    def call(self, program, *arguments, **more):
        done = subprocess.run(
            [self._programs / program, *arguments], capture_output=True, text=True, cwd=self.folder, **_AS_USER, **more
        )
        assert done.returncode == 0, done.stderr
        return done.stdout.strip()

    def sql(self, statement, user=OWNER):
        """The rows as text, with | between the cells."""
        options = ("-h", self.folder, "-U", user, "-d", "postgres", "-qAt", "-v", "ON_ERROR_STOP=1")
        return self.call("psql", *options, input=statement, env={**os.environ, "PGPASSWORD": PASSWORD})

    def address(self, table, user=OWNER, key="id", more=""):
        login = f"dbname='postgres' host={self.folder} user='{user}' password='{PASSWORD}'"
        return f"{login} key='{key}' {more} srid=28992 type=Point table={table} (geom)"

    def layer(self, table, *arguments, **more):
        found = QgsVectorLayer(self.address(f'"public"."{table}"', *arguments, **more), table, "postgres")
        assert found.isValid()
        return found


@contextmanager
def running_server():
    programs = max(Path("/usr/lib/postgresql").glob("*/bin"), default=None)
    assert programs, "PostgreSQL is missing; `make test` installs it"
    folder = Path(tempfile.mkdtemp(prefix="pg"))
    if _AS_USER:
        shutil.chown(folder, "postgres")
    server, data = Server(folder, programs), folder / "data"
    server.call("initdb", "-D", data, "-U", "postgres", "-E", "UTF8", "--locale=C", "--no-sync")
    (data / "pg_hba.conf").write_text("local all postgres trust\nlocal all all scram-sha-256\n")
    options = f"-k {folder} -c listen_addresses= -c fsync=off -c jit=off"
    server.call("pg_ctl", "-D", data, "-l", folder / "log", "-o", options, "-w", "start")
    try:
        roles = "".join(f"CREATE ROLE {name} LOGIN PASSWORD '{PASSWORD}';" for name in (OWNER, EDITOR, READER))
        server.sql(f"CREATE EXTENSION postgis; {roles} GRANT ALL ON SCHEMA public TO {OWNER};", "postgres")
        yield server
    finally:
        server.call("pg_ctl", "-D", data, "-m", "immediate", "stop")
        shutil.rmtree(folder)
