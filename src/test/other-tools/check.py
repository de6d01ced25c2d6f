"""Holds the files that Orrery writes against the programs that are meant to read them.

Usage: check.py COMMAND..., where the command starts Orrery.
"""

import csv
import json
import math
import subprocess
import sys
import tempfile
import unittest
import warnings
from pathlib import Path
from typing import Any

import igraph  # type: ignore
import networkx  # type: ignore

ORRERY = sys.argv[1:]
HERE = Path(__file__).parent
NAMES = ["Zoë 漢", "C:\\src", "\\\\host\\share\\", 'say "hi"', "a & <b>", "plain"]
EDGES = {(NAMES[at - 1], NAMES[at]): at + 0.5 for at in range(len(NAMES))}
WIDTH = 1200
EDGE_LENGTH = 100
CLUSTERS = """digraph {
  subgraph cluster_house {
    label="House"; hall [shape=box, width=2]
    subgraph cluster_attic { label="Attic"; trunk -> lamp }
  }
  gate -> hall -> trunk
}"""
DYNAMIC = """<gexf xmlns:viz="http://gexf.net/1.3/viz" version="1.3">
<graph mode="dynamic" timeformat="double">
<nodes>
  <node id="a" start="1.0" end="9.0"><viz:color hex="#FF8000"/><viz:size value="7.5"/></node>
  <node id="b"/>
</nodes>
<edges><edge id="road" source="a" target="b">
  <spells><spell start="2.0" end="3.0"/><spell start="5.0" end="8.0"/></spells>
</edge></edges>
</graph></gexf>"""

scratch = tempfile.TemporaryDirectory()
folder = Path(scratch.name)


def run(*command: str) -> str:
    """Runs a program that must succeed without a warning, and returns its output."""
    done = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8")
    if done.returncode != 0 or done.stderr:
        raise AssertionError(f"{command} exited with {done.returncode}: {done.stderr}")
    return done.stdout


def orrery(arguments: str, *outputs: str) -> None:
    flags = [word for name in outputs for word in ("-o", name)]
    subprocess.run(ORRERY + arguments.split() + flags, cwd=folder, check=True)


def setUpModule() -> None:
    nodes = [{"id": name, "width": WIDTH, "color": "#336699"} for name in NAMES]
    links = [{"source": a, "target": b, "weight": w} for (a, b), w in EDGES.items()]
    graph = {"directed": True, "nodes": nodes, "links": links}
    (folder / "in.json").write_text(json.dumps(graph))
    (folder / "clusters.dot").write_text(CLUSTERS)
    (folder / "dynamic.gexf").write_text(DYNAMIC)
    flat = f"--dim 2 --edge-length {EDGE_LENGTH} --quiet"
    formats = ["csv", "graphml", "gexf", "gml", "json", "dot"]
    orrery(f"layout in.json {flat}", *(f"ring.{each}" for each in formats))
    orrery(f"layout clusters.dot {flat}", "clusters-out.dot")
    orrery("export dynamic.gexf", "dynamic-out.gexf")
    pictures = [f"ring.{each}" for each in ("png", "svg", "pdf", "shepard.pdf")]
    orrery("layout in.json --labels --size 800x600 --quiet", "ring.wrl", "ring.glb", *pictures)
    orrery("layout in.json --quiet", "one.orrery")
    orrery("layout in.json --seed 2 --quiet", "two.orrery")
    orrery("compare one.orrery two.orrery", "overlay.wrl")
    orrery("layout cube -a orthogonal --quiet", "cube.wrl", "cube.glb", "cube.edgelist")


def tearDownModule() -> None:
    scratch.cleanup()


def positions() -> dict[str, tuple[float, float]]:
    with open(folder / "ring.csv", encoding="utf-8", newline="") as table:
        return {row["id"]: (float(row["x"]), float(row["y"])) for row in csv.DictReader(table)}


class Networkx(unittest.TestCase):
    def check(self, graph: Any, within: tuple[str, ...] = ()) -> None:
        self.assertTrue(graph.is_directed())
        self.assertEqual({(a, b): w for a, b, w in graph.edges(data="weight")}, EDGES)
        for name, expected in positions().items():
            values = graph.nodes[name]
            self.assertEqual(values["width"], WIDTH)
            for key in within:
                values = values[key]
            self.assertEqual((values["x"], values["y"]), expected)

    def test_graphml(self) -> None:
        self.check(networkx.read_graphml(folder / "ring.graphml"))

    def test_gexf(self) -> None:
        self.check(networkx.read_gexf(folder / "ring.gexf"), ("viz", "position"))

    def test_gml(self) -> None:
        self.check(networkx.read_gml(folder / "ring.gml"), ("graphics",))

    def test_json(self) -> None:
        data = json.loads((folder / "ring.json").read_text(encoding="utf-8"))
        # Newer versions look for the edges under this key.
        self.check(networkx.node_link_graph({**data, "edges": data["links"]}))

    def test_edge_list(self) -> None:
        cube = networkx.read_edgelist(folder / "cube.edgelist")
        self.assertTrue(networkx.is_isomorphic(cube, networkx.cubical_graph()))

    def test_gexf_keeps_style_ids_and_times(self) -> None:
        graph = networkx.read_gexf(folder / "dynamic-out.gexf")
        node, edge = graph.nodes["a"], graph.edges["a", "b"]
        self.assertEqual([node["viz"]["color"][key] for key in "rgb"], [255, 128, 0])
        self.assertEqual((node["viz"]["size"], node["start"], node["end"]), (7.5, 1, 9))
        self.assertEqual((edge["id"], edge["spells"]), ("road", [(2, 3), (5, 8)]))


class Igraph(unittest.TestCase):
    def test_graphml(self) -> None:
        graph = igraph.Graph.Read_GraphML(str(folder / "ring.graphml"))
        # igraph 0.10 reads every ampersand in an XML attribute so, however it is written.
        graph.vs["id"] = ids = [name.replace("&#38;", "&") for name in graph.vs["id"]]
        self.assertEqual({(ids[e.source], ids[e.target]): e["weight"] for e in graph.es}, EDGES)
        self.assertEqual({v["id"]: (v["x"], v["y"]) for v in graph.vs}, positions())

    def test_gml(self) -> None:
        # igraph warns that it skips the graphics, and decodes only the entities of ASCII.
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            graph = igraph.Graph.Read_GML(str(folder / "ring.gml"))
        self.assertEqual(graph.vs["label"][1:], NAMES[1:])
        self.assertEqual(graph.es["weight"], list(EDGES.values()))


class Graphviz(unittest.TestCase):
    def test_names_are_read_and_drawn_unchanged(self) -> None:
        self.assertEqual(run("gvpr", "N { print($.name) }", "ring.dot").splitlines(), NAMES)
        drawn = json.loads(run("neato", "-n2", "-Tjson", "ring.dot"))["objects"]
        texts = [op["text"] for node in drawn for op in node["_ldraw_"] if op["op"] == "T"]
        self.assertEqual(texts, NAMES)

    def test_the_layout_is_kept_and_data_is_not_drawn(self) -> None:
        drawn = json.loads(run("neato", "-n2", "-Tjson", "ring.dot"))
        points = [[float(part) for part in node["pos"].split(",")] for node in drawn["objects"]]
        lengths = [math.dist(points[e["tail"]], points[e["head"]]) for e in drawn["edges"]]
        self.assertAlmostEqual(sum(lengths) / len(EDGES), EDGE_LENGTH, delta=0.1)
        self.assertLess(max(float(node["width"]) for node in drawn["objects"]), 3)

    def test_clusters_and_styles_are_kept(self) -> None:
        for program in (["dot"], ["neato", "-n2"]):
            objects = json.loads(run(*program, "-Tjson", "clusters-out.dot"))["objects"]
            named = {each["name"]: each for each in objects}
            house, attic = named["cluster_house"], named["cluster_attic"]
            self.assertEqual({objects[at]["name"] for at in attic["nodes"]}, {"trunk", "lamp"})
            self.assertEqual(house["subgraphs"], [attic["_gvid"]])
            self.assertIn("Attic", [op.get("text") for op in attic["_ldraw_"]])
            self.assertEqual((named["hall"]["shape"], float(named["hall"]["width"])), ("box", 2))


def greys(name: str) -> bytes:
    """A picture's pixels, from 0 for black to 255 for white."""
    run("convert", name, "-colorspace", "Gray", "-depth", "8", "gray:pixels")
    return (folder / "pixels").read_bytes()


class Figures(unittest.TestCase):
    def assert_like_png(self, name: str) -> None:
        """The same shapes in the same places, and labels that their halos leave bright."""
        drawn, wanted = greys(name), greys("ring.png")
        self.assertEqual(len(drawn), len(wanted))
        inked = [(a > wanted[0] + 20, b > wanted[0] + 20) for a, b in zip(drawn, wanted)]
        self.assertGreater(sum(map(all, inked)), 0.75 * sum(map(any, inked)))
        bright = [sum(pixel > 180 for pixel in pixels) for pixels in (drawn, wanted)]
        self.assertGreater(bright[0], 0.25 * bright[1])

    def test_pdf_looks_like_the_png(self) -> None:
        run("pdftoppm", "-r", "96", "-singlefile", "ring.pdf", "page")
        self.assert_like_png("page.ppm")

    def test_pdf_has_each_name_once(self) -> None:
        text = "".join(run("pdftotext", "-raw", "ring.pdf", "-").split())
        for name in NAMES:
            self.assertEqual(text.count(name.replace(" ", "")), 1, name)
        self.assertIn("Graph distance", run("pdftotext", "ring.shepard.pdf", "-"))

    def test_pdf_has_embedded_fonts_and_no_images(self) -> None:
        for name in ("ring.pdf", "ring.shepard.pdf"):
            fonts = run("pdffonts", name).splitlines()[2:]
            self.assertEqual({font.split()[-5] for font in fonts}, {"yes"})
            self.assertEqual(run("pdfimages", "-list", name).splitlines()[2:], [])

    def test_svg_in_a_renderer_without_paint_order(self) -> None:
        self.assert_like_png("msvg:ring.svg")


class Worlds(unittest.TestCase):
    def test_vrml(self) -> None:
        for name, nodes in (("ring.wrl", len(NAMES)), ("cube.wrl", 8), ("overlay.wrl", 12)):
            lines = [line.strip() for line in run("tovrmlx3d", name).splitlines()]
            self.assertEqual(lines.count("GraphNode {") + lines.count("GraphBox {"), nodes)

    def test_gltf(self) -> None:
        for name in ("ring.glb", "cube.glb"):
            report = json.loads(run("node", str(HERE / "validate-gltf.mjs"), name))
            issues = report["issues"]
            self.assertEqual(issues["numErrors"] + issues["numWarnings"], 0, issues["messages"])
            self.assertGreater(report["info"]["totalTriangleCount"], 0)


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
