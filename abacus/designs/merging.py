"""One design's results in several grounds, as one result."""

import math
from collections.abc import Sequence
from dataclasses import replace

from abacus.designs.design import Calculation, Design
from abacus.designs.records import CheckResult, TimberShoring
from abacus.text.wording import Voice, plain


def ground_label(working: Calculation, voice: Voice) -> str:
    site, loading = working.site, working.problem.loading
    reading = voice.say(f"ground.silt_as.{site.basis.silt}") if site.has_silt and site.basis.silt else ""
    return voice.show(filter(None, (site.boring, reading, loading and voice.say(f"ground.loadings.{loading}"))))


def labelled(working: Calculation, voice: Voice) -> Calculation:
    """With each failure naming its ground."""
    label = ground_label(working, voice)
    checks = [
        replace(check, remedy=_about([label], check.remedy, voice)) if check.remedy else check
        for check in working.design.checks
    ]
    return working._replace(design=replace(working.design, checks=checks))


def merged(governing: Calculation, checked: Sequence[Calculation], voice: Voice) -> Calculation:
    """checked: the governing design's members in every ground."""
    own = ground_label(governing, voice)
    by_label = {ground_label(each, voice): each.design for each in checked} | {own: governing.design}
    designs = list(by_label.values())
    borings = {ground_label(each, voice): each.site.boring for each in checked}
    movements = [design.movement for design in designs if design.movement]
    has_loadings = any(each.problem.loading for each in checked)
    shown = [plain(voice.say("design.notes.loadings", label=own or voice.say("ground.loadings.all")))] * has_loadings
    design = replace(
        governing.design,
        checks=_worst_checks(by_label, voice),
        warnings=_united([(borings[label], each.warnings) for label, each in by_label.items()], voice),
        conditions=_united([(borings[label], each.conditions) for label, each in by_label.items()], voice),
        notes=[*_united([(borings[label], each.notes) for label, each in by_label.items()], voice), *shown],
        movement=max(movements, key=lambda movement: movement.greatest_mm, default=None),
        timber=_timber_for_all([design.timber for design in designs if design.timber]),
        borings=list(dict.fromkeys(filter(None, borings.values()))),
    )
    return governing._replace(design=design)


def _about(labels: Sequence[str], text: str, voice: Voice) -> str:
    return plain(voice.say("ground.about", labels=labels, text=text)) if any(labels) else text


def _worst_checks(by_label: dict[str, Design], voice: Voice) -> list[CheckResult]:
    found: dict[str, list[tuple[str, CheckResult]]] = {}
    for label, design in by_label.items():
        for check in design.checks:
            found.setdefault(check.name, []).append((label, check))
    worst = (
        min(checks, key=lambda pair: math.inf if pair[1].margin is None else pair[1].margin)
        for checks in found.values()
    )
    return [
        check if check.margin is None else replace(check, detail=_about([label], check.detail, voice))
        for label, check in worst
    ]


def _united(texts_by_boring: Sequence[tuple[str, list[str]]], voice: Voice) -> list[str]:
    """Each sentence once, with its borings unless it applies in all."""
    everywhere = {boring for boring, _ in texts_by_boring}
    borings_of: dict[str, dict[str, None]] = {}
    for boring, texts in texts_by_boring:
        for text in texts:
            borings_of.setdefault(text, {})[boring] = None
    return [
        text if set(names) == everywhere else _about(list(names), text, voice) for text, names in borings_of.items()
    ]


def _timber_for_all(found: Sequence[TimberShoring]) -> TimberShoring | None:
    if not found:
        return None
    worst = max(found, key=lambda timber: timber.pressure_kPa)
    return replace(worst, standing_depth_m=min(timber.standing_depth_m for timber in found))
