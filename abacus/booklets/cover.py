"""A booklet's first page."""

from abacus import __version__
from abacus.booklets.file import Booklet
from abacus.booklets.plan import phrase
from abacus.booklets.trench_picture import trench_picture
from abacus.drawing import style
from abacus.families.family import Context
from abacus.inputs.validation import Model
from abacus.paper import blocks
from abacus.paper.flow import Flow

_TITLE, _SUBTITLE = 22.0, 12.0  # points


def cover(flow: Flow, booklet: Booklet, context: Context[Model], sheets: int) -> None:
    voice, settings = context.voice, booklet.settings
    flow.new_page()
    flow.paragraph(context.say("title"), _TITLE, bold=True)
    flow.paragraph(context.say("subtitle"), _SUBTITLE)
    if settings.office:
        flow.paragraph(settings.office, _SUBTITLE, bold=True)
    flow.space(3)
    flow.figure(trench_picture(voice.entry("booklet.picture")))
    flow.figure(blocks.boxed(voice.say("booklet.responsibility"), flow.area.width, style.HEADING))
    filters = [phrase(context, key, value) for key, values in settings.pack if key != "only" for value in values]
    if filters or settings.pack.only:
        flow.paragraph(voice.say("booklet.pack", filters=[*settings.pack.only, *filters]))
    flow.paragraph(context.say("source"))
    edition = voice.say("booklet.edition", sheets=sheets, fingerprint=booklet.fingerprint, version=__version__)
    flow.paragraph(edition, style.SMALL)
