"""A report draws and works one ground and one side, while its verdict is the worst of all of them."""

import math

from abacus.designs.design import Calculation
from abacus.designs.records import CheckResult
from sweeps.design.checks.rating import FULLY_USED


def worse_elsewhere(working: Calculation) -> list[CheckResult]:
    """The verdict's checks that the ground shown lacks, or uses less."""

    def is_shown(worst: CheckResult) -> bool:
        use = worst.utilisation or (0.0 if worst.passed else math.inf)
        return any(each.rating.utilisation * FULLY_USED >= use for each in working.rated if each.name == worst.name)

    return [check for check in working.design.checks if not is_shown(check)]
