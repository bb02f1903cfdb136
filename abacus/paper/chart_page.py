"""A chart as a whole page: title block, key, panels, sketch, worked reading and notes."""

from collections.abc import Sequence

from abacus.base.choices import Paper
from abacus.base.errors import InputError
from abacus.base.messages import Message
from abacus.charts.model import Chart
from abacus.drawing import style
from abacus.drawing.canvas import Box, Drawing
from abacus.drawing.style import Pen
from abacus.paper.flow import Flow
from abacus.paper.page import Page
from abacus.paper.panels import curve_pen, draw_panels
from abacus.paper.reading_error import SHARE, SLIP, floor_of
from abacus.paper.title_block import Heading, draw_footer, draw_title_block
from abacus.paper.tuning import tuned
from abacus.text.fonts import line_pitch, text_width, wrap
from abacus.text.wording import Voice

_SIDE_COLUMN = 50.0
_GAP = 3.0
_NOTE_GAP = 0.7
_KEY_SAMPLE = 9.7
_SWATCH = 2.8  # mm high
_LEAST_CHART = 110.0  # mm of height, with its table

Note = tuple[str, bool]  # its text, and whether it is bold


def chart_page(chart: Chart, heading: Heading, paper: Paper, voice: Voice) -> Page:
    page = Page.blank(paper)
    page.chart = chart
    area = page.printable
    top = draw_title_block(page, area, heading, chart.assumptions, voice) - 1.2
    area = area._replace(bottom=draw_footer(page, area, voice) + 1, top=top)
    notes = [(text, True) for text in chart.warnings]
    if chart.is_empty:
        _draw_notice(page, area, chart, voice)
        return page
    notes += [(chart.worked.text, False)] if chart.worked else []
    notes += [(text, False) for text in chart.notes]
    area = area._replace(top=area.top - _draw_key(page, area, chart, voice))
    table_height = _draw_table(page, area, chart.table, paper)
    area = area._replace(bottom=area.bottom + table_height)

    sketch = chart.sketch
    # The error is known only once the panels are placed, so its note is given room by a stand-in.
    room = [*notes, (_error_note(chart, [0.0888] * len(chart.rated_routes), voice), False)]
    beside = _height(room, _SIDE_COLUMN) + sketch.height + _GAP <= area.height
    if chart.arrangement == "column" and beside:
        left = area.right - _SIDE_COLUMN
        page.place(sketch, complex(left, area.top - sketch.height))
        text_area = Box(left, area.bottom, area.right, area.top - sketch.height - _GAP)
        area = area._replace(right=left - 1)
    else:
        left = area.left + sketch.width + _GAP
        strip_top = area.bottom + max(sketch.height, _height(room, area.right - left))
        page.place(sketch, complex(area.left, strip_top - sketch.height))
        text_area = Box(left, area.bottom, area.right, strip_top)
        area = area._replace(bottom=strip_top + 1.5)
    if area.height + table_height < _LEAST_CHART:
        raise InputError(Message("refusals.sheets.crowded", code=heading.code, paper=paper))
    chart, layout, errors = tuned(chart, area, voice)
    draw_panels(page, chart, layout, voice)
    page.panels = layout.panels
    _draw_notes(page, text_area, [*notes, (_error_note(chart, errors, voice), False)])
    return page


def _height(notes: Sequence[Note], width: float) -> float:
    lines = sum(len(wrap(text, width, style.SMALL, bold)) for text, bold in notes)
    return lines * line_pitch(style.SMALL) + _NOTE_GAP * len(notes)


def _draw_notes(page: Drawing, area: Box, notes: Sequence[Note], size: float = style.SMALL) -> None:
    at = complex(area.left, area.top)
    for text, bold in notes:
        at -= 1j * (page.paragraph(at, area.width, text, size, bold) + _NOTE_GAP)


def _draw_notice(page: Page, area: Box, chart: Chart, voice: Voice) -> None:
    top = area.top - 15
    page.place(chart.sketch, complex(area.left, top - chart.sketch.height))
    notes = [(voice.say("sheet.no_curve"), True), *((text, True) for text in chart.warnings)]
    notes += [(text, False) for text in chart.notes]
    _draw_notes(page, area._replace(left=area.left + chart.sketch.width + 2 * _GAP, top=top), notes, style.BODY)


def _draw_table(page: Page, area: Box, table: Sequence[Sequence[str]], paper: Paper) -> float:
    """At the foot of the area. Returns the height used."""
    if not table:
        return 0
    flow = Flow(paper)
    drawn = flow.new_page()
    flow.table(table[0], table[1:], style.SMALL)
    foot = min(float(stroke.paths.imag.min()) for stroke in drawn.strokes)
    page.place(drawn, 1j * (area.bottom - foot))
    return flow.area.top - foot + _NOTE_GAP


def _draw_key(page: Drawing, area: Box, chart: Chart, voice: Voice) -> float:
    """A sample of each curve's line with its label, and one of the shading. Returns the height used."""
    pitch = line_pitch(style.SMALL) + 0.4
    shown = sorted(
        (curve for panel in chart.panels for curve in panel.visible), key=lambda c: (c.role != "main", c.look)
    )
    samples: list[tuple[str, Pen | None]] = []
    if chart.key:
        samples += dict.fromkeys((curve.label, curve_pen(curve)) for curve in shown)
    if any(panel.leaves_evidence for panel in chart.panels):
        samples.append((voice.say("sheet.outside_evidence"), None))
    if not samples:
        return 0
    x, y = area.left, area.top - pitch / 2
    if chart.key:
        page.write(complex(x, y), f"{chart.key}:", bold=True, middle=True)
        x += text_width(f"{chart.key}:", style.SMALL, True) + 2
    for label, pen in samples:
        width = _KEY_SAMPLE + 1 + text_width(label, style.SMALL)
        if x + width > area.right:
            x, y = area.left, y - pitch
        if pen:
            page.line([complex(x, y), complex(x + _KEY_SAMPLE, y)], pen)
        else:
            swatch = Box(x, y - _SWATCH / 2, x + _KEY_SAMPLE, y + _SWATCH / 2)
            page.shape(swatch.corners, style.THIN, style.REGION_FILL)
        page.label(complex(x + _KEY_SAMPLE + 1, y), label, "left")
        x += width + 3
    return area.top - y + pitch / 2 + 0.5


def _error_note(chart: Chart, errors: Sequence[float | None], voice: Voice) -> str:
    worst: dict[tuple[str, str], tuple[float, float]] = {}
    for route, error in zip(chart.rated_routes, errors, strict=True):
        if error is None:
            continue
        axis = chart.panels[route.panels[-1]].answer
        share, amount = worst.get((axis.symbol, axis.unit), (0.0, 0.0))
        worst[axis.symbol, axis.unit] = max(share, error), max(amount, error * floor_of(chart, route))
    figures = [
        voice.say(
            "sheet.reading_figure_near_zero" if amount else "sheet.reading_figure",
            symbol=symbol,
            share=100 * share,
            amount=voice.show(amount, f"2s {unit}"),
        )
        for (symbol, unit), (share, amount) in worst.items()
    ]
    return voice.say("sheet.reading_error", slip=SLIP, rest=100 * (1 - SHARE), figures=figures) if figures else ""
