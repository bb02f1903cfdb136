"""`read`."""

from collections.abc import Sequence
from os import PathLike

from abacus.base.choices import Language, Paper, ThrustShape, Units, WaterLevel
from abacus.base.messages import Message
from abacus.exact.braced_wall import ReadingCase, solve_reading
from abacus.exact.results import Reading
from abacus.inputs.validation import FieldError
from abacus.inputs.voice import checked_voice
from abacus.outputs.files import check_outputs
from abacus.text.refusals import refusals_follow_lang


@refusals_follow_lang
def read(
    *,
    depth: float,
    struts: float | Sequence[float],
    thrust: float,
    shape: ThrustShape,
    water: WaterLevel | float,
    cohesion: float,
    phi: float,
    unit_weight: float | None = None,
    surcharge: float | None = None,
    passive_factor: float | None = None,
    units: Units = "si",
    lang: Language = "en",
    pdf: str | PathLike[str] | None = None,
    paper: Paper = "A4",
) -> Reading:
    """The final stage of a wall on one to four levels, exactly. Inputs are in `units`; the result is SI.

    thrust: the whole of it, water included. Only the soil's part takes the shape, and that part is at least E_min.
    water: a named level, or its depth. cohesion, phi: of the soil below the bottom.
    unit_weight, surcharge and passive_factor default to the published 17 kN/m³, 10 kPa and 1.5.
    pdf: a file on which to draw this reading.

    >>> wall = read(depth=4.5, struts=1, thrust=60, shape="triangular", water="bottom", cohesion=5, phi=25)
    >>> round(wall.embedment_m, 2)
    2.68
    """
    given = dict(locals())
    voice = checked_voice(lang, units)
    case = ReadingCase.checked({key: given[key] for key in ReadingCase.model_fields}, units=units)
    check_outputs([], {"pdf": pdf}, {"pdf": (".pdf", ".png", ".svg")})
    if pdf and len(case.struts) > 2:
        raise FieldError(("struts",), list(case.struts), Message("refusals.sheets.levels"))
    reading = solve_reading(case, voice)
    if pdf:
        from abacus.booklets.marked_sheet import reading_sheet  # start-up: most readings draw nothing

        reading_sheet(case, reading, voice, paper).save(pdf)
    return reading
