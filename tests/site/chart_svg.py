"""Reading a chart's SVG as a student would: by the numbers on its own axes."""

import re
from xml.etree import ElementTree

import numpy as np
from matplotlib.path import Path
from matplotlib.textpath import TextPath
from matplotlib.transforms import Affine2D

NUMBER = re.compile(r"-?[\d.]+")
SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")


def number(text):
    power = re.fullmatch("10([⁰¹²³⁴-⁹⁻]+)", text)
    return (
        10.0 ** int(power[1].translate(SUPERSCRIPTS)) if power else float(text.replace("∞", "inf"))
    )


class Axis:
    """Straight from tick to tick; in logarithms, unless it starts at zero."""

    def __init__(self, group, name):
        ticks = [tick for tick in group if "tick" in tick.get("id")]
        self.places = np.array([float(tick.find(".//{*}use").get(name)) for tick in ticks])
        values = np.array([number(tick.find(".//{*}text").text) for tick in ticks])
        self.log = values[0] > 0
        self.levels = np.log(values) if self.log else values

    def value(self, place):
        order = self.places.argsort()
        level = np.interp(place, self.places[order], self.levels[order])
        return float(np.exp(level) if self.log else level)

    def place(self, value):
        return np.interp(np.log(value) if self.log else value, self.levels, self.places)

    def covers(self, places):
        return (places > self.places.min() + 1) & (places < self.places.max() - 1)


class Sheet:
    def __init__(self, file):
        self.root = ElementTree.parse(file).getroot()
        self.groups = {group.get("id"): group for group in self.root.findall(".//{*}g[@id]")}

    def axes(self, panel):
        return Axis(self.groups[f"{panel}-x"], "x"), Axis(self.groups[f"{panel}-y"], "y")

    def line(self, id):
        path = self.groups[id].find("{*}path").get("d")
        return np.array(NUMBER.findall(path), float).reshape(-1, 2)

    def curves(self):
        """Each curve's panel, its line and its label."""
        for id in self.groups:
            if "-curve-" in id:
                label = self.groups[id.replace("-curve-", "-label-")].find("{*}text")
                yield id.partition("-")[0], self.line(id), label

    def points(self, panel, line, shares):
        """Places along the visible part of a line, between its vertices as well as at them."""
        x, y = self.axes(panel)
        steps = np.linspace(0, len(line) - 1, 2000)
        dense = np.column_stack([np.interp(steps, range(len(line)), axis) for axis in line.T])
        seen = dense[x.covers(dense[:, 0]) & y.covers(dense[:, 1])]
        return [seen[round(share * (len(seen) - 1))] for share in shares]

    def texts(self):
        return self.root.findall(".//{*}text")


def outline(text):
    """The rectangle round a text's ink."""
    style, transform = text.get("style"), text.get("transform")
    size = float(re.search(r"font-size: ([\d.]+)", style)[1])
    ink = TextPath((0, 0), text.text, size=size).vertices
    (left, bottom), (right, top) = ink.min(axis=0), ink.max(axis=0)
    shift = right / 2 if "anchor: middle" in style else right if "anchor: end" in style else 0
    corners = np.array([(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)])
    *angle, x, y = map(float, NUMBER.findall(transform))
    placed = Affine2D().translate(-shift, 0).scale(1, -1).rotate_deg(sum(angle)).translate(x, y)
    return Path(placed.transform(corners))
