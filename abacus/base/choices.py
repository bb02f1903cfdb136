"""The named choices of the interface. Nothing heavy is imported here, so `abacus --help` stays quick."""

from typing import Literal

Language = Literal["en", "pt"]
Units = Literal["si", "tf"]
Paper = Literal["A4", "A3", "Letter"]
ChartLayout = Literal["quadrant", "direct"]
WaterLevel = Literal["surface", "mid", "bottom", "deep"]
ThrustShape = Literal["rectified", "triangular"]
Code = Literal["nbr", "aisc", "1997"]
WallChoice = Literal["soldier-piles", "continuous", "timber", "box", "none", "any"]
BookletKind = Literal["trench", "thermal", "cantilever", "pipes", "anchors", "designs"]

ATTACHMENT = "booklet.toml"  # the booklet file inside a PDF
