"""A chart as a whole page: title block, key, panels, sketch, worked reading and notes."""

from collections.abc import Sequence

from abacus.base.choices import Paper
from abacus.base.errors import InputError
from abacus.base.messages import Message
from abacus.charts.model import Chart
from abacus.drawing import style
from abacus.drawing.canvas import Box, Drawing
from abacus.drawing.style import Pen
from abacus.paper import blocks
from abacus.paper.flow import Flow
from abacus.paper.page import Page
from abacus.paper.panels import curve_pen, draw_panels
from abacus.paper.reading_error import floor_of
from abacus.paper.title_block import Heading, draw_footer, draw_title_block
from abacus.paper.tuning import tuned
from abacus.text.fonts import line_pitch, text_width
from abacus.text.wording import Voice

_SIDE_COLUMN = 50.0
_GAP = 3.0
_NOTE_GAP, _UNDER_WARNINGS = 0.7, 1.0
_KEY_SAMPLE = 9.7
_SWATCH = 2.8  # mm high
_LEAST_CHART = 110.0  # mm of height, with its table


def chart_page(chart: Chart, heading: Heading, paper: Paper, voice: Voice) -> Page:
    page = Page.blank(paper)
    page.chart = chart
    area = page.printable
    top = draw_title_block(page, area, heading, chart.assumptions, voice) - 1.2
    area = area._replace(bottom=draw_footer(page, area, voice) + 1, top=top)
    if chart.is_empty:
        _draw_notice(page, area, chart, voice)
        return page
    notes = [*([chart.worked.text] if chart.worked else []), *chart.notes]
    area = area._replace(top=area.top - _draw_key(page, area, chart, voice))
    table_height = _draw_table(page, area, chart.table, paper)
    area = area._replace(bottom=area.bottom + table_height)

    # The error is known only once the panels are placed, so its note is given room by a stand-in.
    room = [*notes, _error_note(chart, [0.0888] * len(chart.rated_routes), voice)]
    # A crowded sheet keeps its box, with smaller letters, rather than be refused.
    for size in (style.WARNING, style.SMALL):
        asides = Drawing(page.width, page.height)
        panels, text_area = _draw_sketch_and_warnings(asides, area, chart, room, size)
        if panels.height + table_height >= _LEAST_CHART:
            break
    else:
        raise InputError(Message("refusals.sheets.crowded", code=heading.code, paper=paper))
    page.place(asides, 0)
    chart, layout, errors = tuned(chart, panels, voice)
    draw_panels(page, chart, layout, voice)
    page.panels = layout.panels
    _hang(page, text_area, _notes([*notes, _error_note(chart, errors, voice)], text_area.width))
    return page


def _notes(notes: Sequence[str], width: float, size: float = style.SMALL) -> Drawing:
    paragraphs = [blocks.paragraph(text, width, size) for text in notes if text]
    return blocks.stacked(paragraphs, _NOTE_GAP) if paragraphs else Drawing(width, 0)


def _warnings(warnings: Sequence[str], width: float, size: float) -> Drawing:
    """With the gap beneath them."""
    if not warnings:
        return Drawing(width, 0)
    return blocks.stacked([blocks.boxed_each(warnings, width, size), Drawing(width, _UNDER_WARNINGS)])


def _hang(page: Drawing, area: Box, block: Drawing) -> Box:
    """At the top left of the area. Returns what is left beneath it."""
    page.place(block, complex(area.left, area.top - block.height))
    return area._replace(top=area.top - block.height)


def _draw_sketch_and_warnings(
    page: Drawing, area: Box, chart: Chart, notes: Sequence[str], size: float
) -> tuple[Box, Box]:
    """Returns the room that is left for the panels, and that for the notes."""
    sketch, across = chart.sketch, _warnings(chart.warnings, area.width, size)
    if chart.arrangement == "column":
        side, narrow = area._replace(left=area.right - _SIDE_COLUMN), _warnings(chart.warnings, _SIDE_COLUMN, size)
        spare = area.height - sketch.height - _GAP - _notes(notes, _SIDE_COLUMN).height
        if min(narrow.height, across.height) <= spare:
            side = _hang(page, side, blocks.stacked([sketch, Drawing(0, _GAP)]))
            if narrow.height <= spare:
                return area._replace(right=side.left - 1), _hang(page, side, narrow)
            page.place(across, complex(area.left, area.bottom - _UNDER_WARNINGS))
            return area._replace(right=side.left - 1, bottom=area.bottom + across.height), side

    beside = area._replace(left=area.left + sketch.width + _GAP)
    narrow, text = _warnings(chart.warnings, beside.width, size), _notes(notes, beside.width).height
    # The warnings run across the page or stand beside the sketch, whichever leaves the panels more.
    high_across, high_beside = across.height + max(sketch.height, text), max(sketch.height, narrow.height + text)
    strip = area._replace(top=area.bottom + min(high_across, high_beside))
    panels = area._replace(bottom=strip.top + 1.5)
    if high_across < high_beside:
        strip, narrow = _hang(page, strip, across), Drawing(0, 0)
    _hang(page, strip, sketch)
    return panels, _hang(page, strip._replace(left=beside.left), narrow)


def _draw_notice(page: Page, area: Box, chart: Chart, voice: Voice) -> None:
    area = area._replace(top=area.top - 15)
    _hang(page, area, chart.sketch)
    area = area._replace(left=area.left + chart.sketch.width + 2 * _GAP)
    area = _hang(page, area, _warnings([voice.say("sheet.no_curve"), *chart.warnings], area.width, style.BODY))
    _hang(page, area, _notes(chart.notes, area.width, style.BODY))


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
    return voice.say("sheet.reading_error", figures=figures) if figures else ""
