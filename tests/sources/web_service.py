"""A stand-in for a paged web service: web_service.py prints its port on this machine, and serves until it is killed.

/arcgis/N/0 is an ArcGIS feature layer and /wfs/N a WFS. Both answer 503 for the page that holds feature N.
/segments/N is a WFS with the fields of the national segments.
"""

import json
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlparse

COUNT, PAGE = 250, 100
WFS = 'xmlns:wfs="http://www.opengis.net/wfs/2.0" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:t="urn:t"'


def result(number):
    """Only the last one fails."""
    return {"segment": "1-1", "mechanism": "closure", "pf": 0.1 if number == COUNT else 1e-9}


def arcgis(path, query):
    kinds = {"OBJECTID": "OID", "segment": "String", "mechanism": "String", "pf": "Double"}
    fields = [{"name": name, "type": f"esriFieldType{kind}"} for name, kind in kinds.items()]
    shared = {"geometryType": "esriGeometryPoint", "fields": fields, "objectIdFieldName": "OBJECTID"}
    if not path.endswith("query"):
        extent = {"xmin": 0, "ymin": 4e5, "xmax": 1e5, "ymax": 5e5, "spatialReference": {"wkid": 28992}}
        return [], json.dumps(
            {**shared, "name": "t", "type": "Feature Layer", "extent": extent, "maxRecordCount": PAGE}
        )
    if query.get("returnidsonly") == "true":
        return [], json.dumps({**shared, "objectIds": list(range(1, COUNT + 1))})
    numbers = [int(number) for number in query["objectids"].split(",")]
    features = [{"attributes": {"OBJECTID": n, **result(n)}, "geometry": {"x": n, "y": 45e4}} for n in numbers]
    return numbers, json.dumps({**shared, "features": features})


def segment(number):
    """Lines of 900 m along one parallel, with a gap of 100 m after each."""
    line = f"<gml:posList>{1000 * number} 450000 {1000 * number + 900} 450000</gml:posList>"
    cells = {"TRAJECT_ID": f"{number}-1", "NORM_SW": 3000, "NORM_OG": 1000}
    return {**cells, "g": f'<gml:LineString gml:id="p{number}">{line}</gml:LineString>'}


def point(number):
    return {**result(number), "g": f'<gml:Point gml:id="p{number}"><gml:pos>{number} 450000</gml:pos></gml:Point>'}


def wfs(path, query):
    is_segments = path.startswith("/segments")
    if query["request"] == "GetCapabilities":
        limits = {"CountDefault": PAGE, "ImplementsResultPaging": "TRUE"}
        constraints = "".join(
            f'<ows:Constraint name="{name}"><ows:DefaultValue>{value}</ows:DefaultValue></ows:Constraint>'
            for name, value in limits.items()
        )
        return [], (
            f'<wfs:WFS_Capabilities version="2.0.0" {WFS} xmlns:ows="http://www.opengis.net/ows/1.1">'
            f"<ows:OperationsMetadata>{constraints}</ows:OperationsMetadata><FeatureTypeList><FeatureType>"
            "<Name>t:t</Name><DefaultCRS>urn:ogc:def:crs:EPSG::28992</DefaultCRS>"
            "</FeatureType></FeatureTypeList></wfs:WFS_Capabilities>"
        )
    if query["request"] == "DescribeFeatureType":
        kinds = {"segment": "xsd:string", "mechanism": "xsd:string", "pf": "xsd:double", "g": "gml:PointPropertyType"}
        if is_segments:
            kinds = {"TRAJECT_ID": "xsd:string", "NORM_SW": "xsd:int", "NORM_OG": "xsd:int"}
            kinds["g"] = "gml:LineStringPropertyType"
        elements = "".join(f'<xsd:element name="{name}" type="{kind}"/>' for name, kind in kinds.items())
        return [], (
            f'<xsd:schema xmlns:xsd="http://www.w3.org/2001/XMLSchema" {WFS} targetNamespace="urn:t">'
            '<xsd:complexType name="tType"><xsd:complexContent><xsd:extension base="gml:AbstractFeatureType">'
            f"<xsd:sequence>{elements}</xsd:sequence></xsd:extension></xsd:complexContent></xsd:complexType>"
            '<xsd:element name="t" type="t:tType"/></xsd:schema>'
        )
    start, size = int(query.get("startindex", 0)), min(int(query.get("count", PAGE)), PAGE)
    numbers = [] if query.get("resulttype") == "hits" else list(range(start + 1, min(start + size, COUNT) + 1))
    cells = segment if is_segments else point
    members = "".join(
        f'<wfs:member><t:t gml:id="t.{n}">{"".join(f"<t:{k}>{v}</t:{k}>" for k, v in cells(n).items())}'
        "</t:t></wfs:member>"
        for n in numbers
    )
    counts = f'numberMatched="{COUNT}" numberReturned="{len(numbers)}"'
    return numbers, f"<wfs:FeatureCollection {WFS} {counts}>{members}</wfs:FeatureCollection>"


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        address = urlparse(self.path)
        _, kind, failing, *_ = address.path.split("/")
        query = {key.lower(): value for key, value in parse_qsl(address.query)}
        numbers, body = {"arcgis": arcgis, "wfs": wfs, "segments": wfs}[kind](address.path, query)
        content = b"" if int(failing) in numbers else body.encode()
        self.send_response(200 if content else 503)
        self.send_header("Content-Length", str(len(content)))
        self.end_headers()
        self.wfile.write(content)

    def log_message(self, *_):
        pass


if __name__ == "__main__":
    server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
    print(server.server_port, flush=True)
    server.serve_forever()
