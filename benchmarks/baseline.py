"""The baseline: ES1 sheets drawn the usual way, as matplotlib figures through PdfPages.

It shows the same curves on the same grid with a title, a sketch and a worked reading, but makes no effort to
keep labels apart. Usage: python -m benchmarks.baseline SHEETS FILE.pdf
"""

import itertools
import sys

import matplotlib
import numpy as np
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure
from matplotlib.ticker import AutoMinorLocator

import templates
from sweeps.trench import ChartTrench, column, wall_rows

GRID = templates.table("booklets/trench.toml")["grid"]
NAMES = ("Thrust E (kN/m)", "Embedment f (m)", "Wall moment M (kN·m/m)", "Strut force F (kN/m)", "Base shear V (kN/m)")
QUADRANTS = {(0, 1): (1, 0), (1, 1): (1, 2), (1, 0): (3, 2), (0, 0): (3, 4)}
DASHES = ("-", "--", "-.", ":", (0, (5, 1, 1, 1, 1, 1)))


def sheet(depth: float, shape: str, water: str, soil: dict) -> Figure:
    trench = ChartTrench(depth, water, GRID["unit_weight"], GRID["surcharge"], GRID["passive_factor"])
    thrusts = np.linspace(trench.least_thrust, trench.greatest_thrust, 60)
    rows = wall_rows(thrusts, trench.solve([1.0], shape, thrusts, soil["cohesion"], column(soil["phi"])))
    figure = Figure(figsize=(8.27, 11.69))
    panels = figure.subplots(2, 2, gridspec_kw={"left": 0.14, "right": 0.95, "top": 0.9, "bottom": 0.2})
    for (row, side), (x, y) in QUADRANTS.items():
        axes = panels[row, side]
        for index, phi in enumerate(soil["phi"]):
            shown = rows[:, index, rows[1, index] <= 6]
            if shown.size:
                axes.plot(shown[x], shown[y], linestyle=DASHES[index], linewidth=1)
                axes.annotate(f"{phi}°", (shown[x, -1], shown[y, -1]), fontsize=7.5)
        if shown.size:
            point = shown[[x, y], shown.shape[1] // 2]
            for foot in ((axes.get_xlim()[0], point[1]), (point[0], axes.get_ylim()[0])):
                axes.annotate("", foot, point, arrowprops={"arrowstyle": "->"})
        axes.set(xlabel=NAMES[x], ylabel=NAMES[y], xinverted=side == 0, yinverted=row == 1)
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_minor_locator(AutoMinorLocator(5))
        axes.grid(which="major", color="0.45", linewidth=0.4)
        axes.grid(which="minor", color="0.7", linewidth=0.2)
    panels[0, 1].axhline(trench.least_thrust, linestyle="-.", color="k")
    sketch = figure.add_axes((0.1, 0.04, 0.22, 0.12), frameon=False, xticks=[], yticks=[])
    sketch.plot([0, 1, 1, 1, 2], [3, 3, 0, 1, 1], "k")
    sketch.fill([1, 0.5, 1], [3, 1, 1], "0.85")
    figure.text(0.1, 0.93, f"One strut level: embedment and forces\nH = {depth} m, {shape}, water {water}")
    figure.text(0.36, 0.1, f"c = {soil['cohesion']} kPa. Read clockwise from E through f, M and F to V.")
    return figure


def main(count: int, path: str) -> None:
    matplotlib.rcParams.update({"pdf.fonttype": 42, "font.size": 7})
    cases = list(itertools.product(GRID["one_level"]["depths"], GRID["shapes"], GRID["water"], GRID["soils"]))
    with PdfPages(path) as pdf:
        for index in np.linspace(0, len(cases) - 1, count).astype(int):
            pdf.savefig(sheet(*cases[index]))


if __name__ == "__main__":
    main(int(sys.argv[1]), sys.argv[2])
