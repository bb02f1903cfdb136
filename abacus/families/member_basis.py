"""What sheets and front matter say of the code by which members are checked."""

from collections.abc import Collection, Sequence

from abacus.families.family import Context
from abacus.inputs.catalogues.sections import SectionRow
from abacus.inputs.member_basis import MemberBasis
from abacus.inputs.validation import Model
from abacus.paper.flow import Flow
from abacus.text.wording import Voice
from solvers.members.limit_states import CONSTRUCTION_FACTOR, LOAD_FACTORS, PERSON, LimitStates

_CHOICES = {**LOAD_FACTORS, "construction": CONSTRUCTION_FACTOR, "person": PERSON}


def basis_line(voice: Voice, basis: MemberBasis, *, steel: bool = False, timber: bool = False) -> str:
    """The code, the materials asked for and the load factor."""
    code = basis.member_code()
    if not isinstance(code, LimitStates):
        return voice.say("sheet.members.allowable")
    materials = voice.say_those(
        "sheet.members",
        {"graded_steel" if isinstance(basis.steel_grade, str) else "steel": steel, "timber": timber},
        standard=voice.say(f"sheet.members.standard.{code.name}"),
        grade=basis.steel_grade,
        fy=basis.yield_strength,
        timber=basis.timber_class,
        kmod=code.timber.modification,
    )
    return " ".join([*materials, voice.say("sheet.members.factor", factor=code.load_factor)])


def basis_warnings(
    voice: Voice, basis: MemberBasis, own: Sequence[SectionRow] = (), shown: Collection[str] = ()
) -> list[str]:
    """shown: the names of the sections on the sheet."""
    if basis.member_code().is_superseded:
        return [voice.say("sheet.members.superseded")]
    estimated = [row.name for row in own if row.is_estimated and row.name in shown]
    return voice.say_those("sheet.members", {"estimated": estimated}, sections=estimated)


def strut_load_notes(voice: Voice, basis: MemberBasis) -> list[str]:
    """What bends a strut beside its force."""
    if basis.member_code().is_superseded:
        return [voice.say("sheet.members.unbent")]
    applies = {"bent": True, "eccentric": basis.strut_eccentricity, "struck": basis.strut_blow}
    values = {"person": PERSON, "eccentricity": basis.strut_eccentricity, "blow": basis.strut_blow}
    return [" ".join(voice.say_those("sheet.members", applies, **values))]


def explain_basis(flow: Flow, context: Context[Model], basis: MemberBasis, *, timber: bool) -> None:
    """A section of the front matter: where the rules come from, or that they are superseded."""
    voice = context.voice
    flow.heading(voice.say("booklet.members.heading"), keep=25)
    if basis.member_code().is_superseded:
        flow.paragraph(voice.say("sheet.members.superseded"), bold=True)
        return
    flow.paragraph(basis_line(voice, basis, steel=True, timber=timber))
    flow.paragraph(voice.say("booklet.members.second_hand"))
    flow.paragraph(voice.say("booklet.members.our_choices"))
    flow.items(context.say_all("members.choices", **_CHOICES))
