"""The front matter of the designs booklet."""

from abacus.families.designs.grid import DesignsContext, Job
from abacus.families.explanations import explain
from abacus.families.member_basis import basis_line
from abacus.inputs.catalogues.spt_classes import spt_classes
from abacus.paper.flow import Flow


def front_matter(flow: Flow, context: DesignsContext) -> None:
    grid, voice = context.grid, context.voice
    explain(flow, context, "procedure")
    explain(flow, context, "jobs", q=grid.surcharge)
    flow.table(context.say_all("jobs.header"), [_job_row(context, job) for job in grid.jobs])
    explain(flow, context, "promise", light=grid.unit_weight[0], heavy=grid.unit_weight[1], factor=grid.passive_factor)
    explain(flow, context, "soils", keep=60)
    flow.table(context.say_all("soils.header"), _soil_rows(context))
    flow.heading(voice.say("booklet.members.heading"))
    flow.paragraph(basis_line(voice, grid.members, steel=True, timber=True))
    flow.paragraph(voice.say("booklet.members.second_hand"))


def job_name(context: DesignsContext, job: str) -> str:
    """An office's own jobs keep their names."""
    return str(context.voice.entry("designs.case.job").get(job, job)) if job != "other" else job


def heap_words(context: DesignsContext, job: Job) -> str:
    return context.say("jobs.heap", heap=job.heap) if job.heap else context.say("jobs.no_heap")


def pipe_words(context: DesignsContext, job: Job) -> str:
    return context.say("jobs.slid_in" if job.pipe.slid_in else "jobs.lowered", pipe=job.pipe)


def _job_row(context: DesignsContext, job: Job) -> list[str]:
    depths = context.grid.shallow_end(job.depths[0]), job.depths[1]
    return [
        job_name(context, job.name),
        context.say("jobs.machine", mass=job.machine),
        heap_words(context, job),
        pipe_words(context, job),
        *(context.say("cells.range", least=least, greatest=greatest) for least, greatest in (job.widths, depths)),
    ]


def _soil_rows(context: DesignsContext) -> list[list[str]]:
    return [
        [
            context.say(f"soils.names.{each.soil}"),
            context.say("soils.blows" if each.most else "soils.last", least=max(each.least, 1), most=each.most),
            context.voice.show(each.phi, "°"),
            context.voice.show(each.cohesion, "kPa"),
            context.voice.show(sorted({each.moist or each.unit_weight, each.unit_weight}), "or kN/m³"),
        ]
        for each in spt_classes()
        if each.designed
    ]
