"""A schedule on paper."""

from abacus import __version__
from abacus.base.choices import Paper
from abacus.drawing import style
from abacus.inputs.validation import LONGEST_NAME
from abacus.networks.profile import profile_strips
from abacus.networks.schedule import Schedule
from abacus.networks.schedule_tables import brief_table, stretch_values, total_tables
from abacus.paper.flow import Flow
from abacus.render.pdf import pages_to_pdf
from abacus.text.fonts import missing_characters, printable
from abacus.text.wording import Voice


def font_warnings(schedule: Schedule, source: str, voice: Voice) -> list[str]:
    texts = [source, *(stretch.name for stretch in schedule.stretches), *schedule.problems, *schedule.warnings]
    texts += schedule.notes
    missing = "".join(dict.fromkeys(missing_characters("".join(texts))))
    return voice.say_those("stretches.warnings", {"unprintable": missing}, characters=missing[:LONGEST_NAME])


def document(schedule: Schedule, source: str, voice: Voice, paper: Paper) -> bytes:
    flow, title = Flow(paper, landscape=True), f"{voice.say('stretches.title')} · {printable(source)}"
    flow.heading(title)
    flow.paragraph(voice.say("design.not_covered"), bold=True)
    totals, notes = total_tables(schedule, voice)
    for table in totals:
        flow.heading(table.title)
        flow.table(table.header, table.rows)
    flow.items(notes)
    if strips := profile_strips(schedule, flow.area.width, voice):
        flow.heading(voice.say("stretches.profile.title"), keep=strips[0].height + 8)
        flow.paragraph(voice.say("stretches.profile.key"), style.SMALL)
        for strip in strips:
            flow.figure(strip)
    table = brief_table(schedule, voice)
    flow.heading(table.title)
    flow.table(table.header, [[printable(cell) for cell in row] for row in table.rows], style.SMALL)
    pipes = [
        [str(s.row), printable(s.name[:LONGEST_NAME]), str(stretch_values(s, voice).get("pipe"))]
        for s in schedule.pieces
        if s.design and s.design.pipe
    ]
    if pipes:
        flow.table([voice.entry(f"stretches.schedule.{key}")[0] for key in ("row", "name", "pipe")], pipes, style.SMALL)
    for key, texts in (
        ("report.problems", schedule.problems),
        ("design.conditions.title", schedule.conditions),
        ("report.warnings", schedule.warnings),
        ("design.notes.title", schedule.notes),
    ):
        if texts:
            flow.heading(voice.say(key))
            flow.items([printable(text) for text in texts], size=style.SMALL)
    return pages_to_pdf(flow.numbered(f"{title} · Abacus {__version__}", voice), title, language=voice.language)
