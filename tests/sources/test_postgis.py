"""A register on a real PostgreSQL server."""

import json
import re
import subprocess

import pytest
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsVectorLayer,
)

from keringtoets.core.errors import InputError
from keringtoets.processing.review import judgements
from sources.postgres import EDITOR, PASSWORD, READER, running_server
from sources.results import grade
from support import Feedback, algorithm, in_the_background, opened, rows, run, selection

COLUMNS = "id|name|head|path_vertical|path_horizontal|creep_factor|pile_foundation|geom"
UNITY = 2.72 * 7 / (4 + 49.9 / 3)  # Lane


@pytest.fixture(scope="module")
def running():
    with running_server() as found:
        yield found


@pytest.fixture
def server(running, request):
    """With a table of six locks, of which the fifth fails. It has a name of its own for each test."""
    table = running.table = re.sub(r"\W", "_", request.node.name)[-55:].lower().strip("_").replace("test", "t")
    running.sql(
        f"""CREATE TABLE "{table}" AS SELECT n AS id, 'lock ' || n AS name,
              (CASE n WHEN 5 THEN 9 ELSE 2.72 END)::float8 AS head, 4 AS path_vertical, 49.9::float8 AS path_horizontal,
              7 AS creep_factor, false AS pile_foundation, ST_Point(n, 450000, 28992)::geometry(Point, 28992) AS geom
            FROM generate_series(1, 6) n;
            ALTER TABLE "{table}" ADD PRIMARY KEY (id);
            GRANT SELECT, UPDATE ON "{table}" TO {EDITOR}; GRANT SELECT ON "{table}" TO {READER};"""
    )
    return running


def columns(server):
    query = f"SELECT attname FROM pg_attribute WHERE attrelid = '\"{server.table}\"'::regclass AND attnum > 0"
    return "|".join(server.sql(f"{query} AND NOT attisdropped ORDER BY attnum").split())


def stored(server, column):
    return server.sql(f"SELECT coalesce({column}::text, '-') FROM \"{server.table}\" ORDER BY id").split("\n")


def write_back(source, **parameters):
    return run("structure_piping", INPUT=source, WRITE_BACK=True, **parameters)


def test_write_back_adds_its_columns(server):
    source = server.layer(server.table)
    write_back(selection(source, [0, 4]))
    assert stored(server, "piping_verdict") == ["pass", "-", "-", "-", "fail", "-"]
    assert float(stored(server, "piping_uc")[0]) == pytest.approx(UNITY)
    assert source.selectedFeatureIds() and {f["id"] for f in source.selectedFeatures()} == {1, 5}
    write_back(source)
    assert [row["piping_verdict"] for row in sorted(rows(source), key=lambda row: row["id"])].count("pass") == 5


def test_write_back_in_edit_mode_is_saved_with_the_users_own_edits(server):
    source = server.layer(server.table)
    source.startEditing()
    source.changeAttributeValue(1, source.fields().indexOf("name"), "renamed")
    write_back(source)
    assert columns(server) == COLUMNS
    assert source.commitChanges(), source.commitErrors()
    assert (stored(server, "name")[0], stored(server, "piping_verdict")[4]) == ("renamed", "fail")


def test_an_own_judgement_adds_its_columns_and_its_text_stays_text(server):
    reason = "it's \\ fine'); DROP TABLE x; -- één"
    judgements.record(server.layer(server.table), 5, "piping", "pass", reason, "fail 0")
    assert (stored(server, "judged_piping")[4], stored(server, "reason_piping")[4]) == ("pass", reason)


def test_a_user_who_may_not_alter_the_table_hears_the_servers_reason(server):
    with pytest.raises(QgsProcessingException, match="must be owner of table .* It is unchanged"):
        write_back(server.layer(server.table, EDITOR))
    with pytest.raises(InputError, match="must be owner"):
        judgements.record(server.layer(server.table, EDITOR), 5, "piping", "pass", "seen", "")
    with pytest.raises(QgsProcessingException, match="permission denied"):
        write_back(server.layer(server.table, READER))
    assert columns(server) == COLUMNS

    write_back(selection(server.layer(server.table), [0]))
    write_back(server.layer(server.table, EDITOR))  # now that the columns are there
    assert stored(server, "piping_verdict")[4] == "fail"


def trigger(server, body, options=""):
    table = server.table
    server.sql(
        f"""CREATE FUNCTION "{table}"() RETURNS trigger LANGUAGE plpgsql AS
              $$ BEGIN IF NEW.id = 4 THEN {body}; END IF; RETURN NEW; END $$;
            CREATE {options or "TRIGGER t BEFORE UPDATE"} ON "{table}" {"INITIALLY DEFERRED" if options else ""}
              FOR EACH ROW EXECUTE FUNCTION "{table}"()"""
    )


FAULTS = {
    "constraint": ("violates check constraint", None),
    "at_commit": ("too late", ("RAISE 'too late'", "CONSTRAINT TRIGGER t AFTER UPDATE")),
    "ignored": ("the values were not stored", ("RETURN NULL",)),
    "dropped": ("connection", ("PERFORM pg_terminate_backend(pg_backend_pid())",)),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_a_write_that_fails_halfway_leaves_nothing(server, fault):
    reason, by_trigger = FAULTS[fault]
    if by_trigger:
        trigger(server, *by_trigger)
    else:
        server.sql(f'ALTER TABLE "{server.table}" ADD CHECK (head < 5) NOT VALID')
    source = server.layer(server.table)
    with pytest.raises(QgsProcessingException, match=f"{reason}.* It is unchanged"):
        write_back(source)
    assert columns(server) == COLUMNS
    assert [len(row) for row in rows(source)] == [7] * 6  # the layer shows what the server has


@pytest.mark.parametrize("dropped", [False, True])
def test_earlier_results_stay_whole_when_a_second_write_fails(server, dropped):
    source = server.layer(server.table)
    write_back(source)
    if dropped:
        trigger(server, *FAULTS["dropped"][1])
    else:
        server.sql(f"""ALTER TABLE "{server.table}" ADD CHECK (id <> 4 OR piping_verdict = 'pass')""")
    with pytest.raises(QgsProcessingException, match="connection" if dropped else "violates check constraint"):
        write_back(source, FIELD_HEAD="20")
    assert stored(server, "piping_verdict").count("pass") == 5


@pytest.mark.parametrize("key", ["name", "id,name"])
def test_a_key_that_is_no_number(server, key):
    server.sql(f'ALTER TABLE "{server.table}" DROP CONSTRAINT "{server.table}_pkey", ADD PRIMARY KEY ({key})')
    source = server.layer(server.table, key=key)
    write_back(selection(source, [4]))
    assert stored(server, "piping_verdict") == ["-", "-", "-", "-", "fail", "-"]
    assert [feature["piping_verdict"] for feature in source.selectedFeatures()] == ["fail"]


def test_a_table_that_a_colleague_holds_is_not_waited_for_without_end(server, monkeypatch):
    monkeypatch.setattr("keringtoets.processing.writing.saving.postgis.LOCK_SECONDS", 1)
    source = server.layer(server.table)
    with subprocess.Popen(
        ["psql", "-h", server.folder, "-U", "postgres", "-qAt"], stdin=-1, stdout=-1, text=True
    ) as one:
        print(f'BEGIN; SELECT count(*) FROM "{server.table}";', file=one.stdin, flush=True)
        assert one.stdout.readline() == "6\n"
        with pytest.raises(QgsProcessingException, match="lock timeout"):
            write_back(source)


def test_a_failed_write_fails_a_run_in_the_background(server, project):
    trigger(server, "RAISE 'not today'")
    source = project.addMapLayer(server.layer(server.table))
    succeeded, feedback = in_the_background("structure_piping", INPUT=source.id(), WRITE_BACK=True)
    assert not succeeded and "not today" in feedback.errors[0]
    assert columns(server) == COLUMNS


def many_results(server, pf):
    server.sql(
        f"""CREATE TABLE {server.table}_r AS SELECT n AS id, ST_Point(n, 450000, 28992)::geometry(Point, 28992) AS geom
              FROM generate_series(1, 5000) n;
            CREATE VIEW {server.table}_v AS SELECT *, '1-1'::text AS segment, 'closure'::text AS mechanism,
              ({pf})::float8 AS pf FROM {server.table}_r"""
    )
    return f"{server.table}_v"


@pytest.mark.parametrize("more", ["", "estimatedmetadata=true", "sql"])
@pytest.mark.parametrize("kind", ["STABLE", "VOLATILE"])  # the second also drops it when the rows are counted
def test_a_connection_that_drops_while_it_is_read(server, more, kind):
    drops = "BEGIN PERFORM pg_terminate_backend(pg_backend_pid()); RETURN n; END"
    server.sql(f"CREATE FUNCTION {server.table}(n int) RETURNS int {kind} LANGUAGE plpgsql AS $$ {drops} $$")
    view = many_results(server, f"CASE id WHEN 4500 THEN {server.table}(id) ELSE 1e-12 END")
    source = server.layer(view, more=f"checkPrimaryKeyUnicity='0' {more.removeprefix('sql')}")
    source.setSubsetString("id > 10" if more == "sql" else "")
    with pytest.raises(QgsProcessingException, match=f"Layer '{view}' could not be read whole") as caught:
        grade(source)
    assert PASSWORD not in str(caught.value)


@pytest.mark.parametrize("more", ["", "estimatedmetadata=true"])
def test_rows_that_a_colleague_added_or_deleted_are_no_damage(server, more):
    source = server.layer(many_results(server, "CASE id WHEN 6000 THEN 0.1 ELSE 1e-12 END"), more=more)
    assert grade(source) == "A+"
    server.sql(
        f"DELETE FROM {server.table}_r WHERE id < 9; INSERT INTO {server.table}_r VALUES (6000, ST_Point(1, 1, 28992))"
    )
    assert grade(source) == "D"


@pytest.mark.parametrize("spelling", ["same", "without schema", "other login", "under a view", "under a query"])
def test_the_table_of_an_input_is_no_output(server, spelling):
    source, target = server.layer(server.table), server.address(f'"public"."{server.table}"')
    if spelling == "without schema":
        target = server.address(f'"{server.table}"')
    elif spelling == "other login":
        target = f'host={server.folder}/ user=postgres table="public"."{server.table}" (geom)'
    elif spelling == "under a view":
        server.sql(f'CREATE VIEW "{server.table}v" AS SELECT * FROM "{server.table}"')
        source = server.layer(f"{server.table}v")
    elif spelling == "under a query":
        source = QgsVectorLayer(server.address(f'"(SELECT * FROM {server.table})"'), "query", "postgres")
    for prefix in ("postgres://", "postgis:"):
        with pytest.raises(QgsProcessingException, match="OUTPUT. would overwrite the data of .*INPUT"):
            run("structure_piping", INPUT=selection(source, [0]), OUTPUT=prefix + target)
    assert len(stored(server, "id")) == 6


def test_no_password_comes_out(server, tmp_path, project):
    given, feedback = "postgres://" + server.address(f'"public"."{server.table}"'), Feedback()
    other = "postgres://" + server.address(f'"public"."{server.table}_out"')
    shown = []
    for parameters in ({"WRITE_BACK": True}, {"OUTPUT": QgsProcessingOutputLayerDefinition(other, project)}):
        context = QgsProcessingContext()
        outputs, done = algorithm("structure_piping").run({"INPUT": given, **parameters}, context, feedback)
        assert done, feedback.errors
        assert context.getMapLayer(outputs["OUTPUT"]).featureCount() == 6
        assert list(context.layersToLoadOnCompletion()) == [outputs["OUTPUT"]] * ("OUTPUT" in parameters)
        shown.append(json.dumps(outputs))
    run("report", feedback, LAYERS=[given], OUTPUT=tmp_path / "report.html")
    for name, parameters in (("structure_piping", {"INPUT": given + "x"}), ("assemble", {"LAYERS": [given + "x"]})):
        parameters = json.loads(json.dumps(parameters).replace(server.table, "absent"))
        shown.append(algorithm(name).checkParameterValues(parameters, QgsProcessingContext())[1])
        algorithm(name).run(parameters, QgsProcessingContext(), feedback)
    shown += [(tmp_path / "report.html").read_text(), feedback.textLog(), *feedback.errors, *feedback.warnings]
    assert len(feedback.errors) == 2 and "lock 5" in shown[4]
    assert not [text for text in (*shown, *stored(server, "run_piping")) if "geheim" in text]


@pytest.mark.parametrize("output", ["memory:", "out.gpkg", "out.shp", "out.csv", "out.xlsx", "postgres"])
def test_json_arrays_and_bytes_are_carried_along(server, tmp_path, output):
    server.sql(
        f"""ALTER TABLE "{server.table}" ADD extra jsonb, ADD list int[], ADD scan bytea;
            UPDATE "{server.table}" SET extra = '{{"a": [1, null]}}', list = '{{1, 2}}', scan = 'ab' WHERE id = 1;
            UPDATE "{server.table}" SET extra = '3' WHERE id = 2"""
    )
    places = {"memory:": "memory:", "postgres": "postgres://" + server.address(f'"public"."{server.table}_out"')}
    found = run("structure_piping", INPUT=server.layer(server.table), OUTPUT=places.get(output, tmp_path / output))
    by_name = {row["name"]: row for row in rows(found["OUTPUT"] if output in places else opened(found["OUTPUT"]))}
    first = by_name["lock 1"]
    assert (json.loads(first["extra"]), json.loads(first["list"]), by_name["lock 2"]["extra"]) == (
        {"a": [1, None]},
        [1, 2],
        "3",
    )
    assert first["scan"] in ("6162", b"ab") and not by_name["lock 3"]["extra"]
