"""Prints a Markdown table. Name keys of PARTS to run only those.

For the parts from `rating` on, BENCHMARK_REPEATS, BENCHMARK_STRETCHES and BENCHMARK_BORINGS scale the work down.
"""

import os
import sys
from importlib import import_module

# Imported when they run, so that a part needs only its own peer.
PARTS = {
    "build": "booklet.build",
    "start-up": "booklet.start_up",
    "one-level": "solvers.one_level",
    "two-levels": "solvers.two_levels",
    "springs": "springs.staged_walls",
    "rating": "rating.pairs",
    "one-design": "pipeline.one_design",
    "eccentric": "pipeline.eccentric",
    "card": "card.starter",
    "silt-card": "card.silt",
    "typical-cards": "card.typical",
    "borings": "pipeline.among_borings",
    "more-borings": "pipeline.ten_times_the_borings",
    "stretches": "pipeline.network",
    "designs": "design_sheets.build",
    "designs-audit": "design_sheets.audit",
    "screen": "screen.opening",
    "everyday": "everyday.spread",
}

if __name__ == "__main__":
    if unknown := [name for name in sys.argv[1:] if name not in PARTS]:
        raise SystemExit(f"no part {', '.join(unknown)}; choose from {', '.join(PARTS)}")
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # as the command line has it
    print("| Work | Measured | Target |\n|---|---|---|", flush=True)
    for name in sys.argv[1:] or PARTS:
        module, function = PARTS[name].split(".")
        getattr(import_module(f"benchmarks.{module}"), function)()
