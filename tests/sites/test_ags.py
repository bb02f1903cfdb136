"""AGS files as a ground."""

import math

import pytest

import abacus
from tests.sites.grounds_read import profile, read


def group(name, headings, *rows):
    lines = [f"GROUP;{name}", f"HEADING;LOCA_ID;{headings}", *(f"DATA;{row}" for row in rows)]
    return "".join('"' + line.replace(";", '","') + '"\r\n' for line in lines) + "\r\n"


def geol(*rows):
    return group("GEOL", "GEOL_TOP;GEOL_BASE;GEOL_DESC", *rows)


STRATA = geol("BH1;0.00;2.60;Firm sandy CLAY, fissured at 45°", "BH1;2.60;6.00;Dense SAND (LONDON CLAY)")
TESTS = group("ISPT", "ISPT_TOP;ISPT_MAIN;ISPT_NPEN;ISPT_NVAL", "BH1;1.2;9;450;9", "BH1;3;32;450;32", "BH1;4.5;50;225;")
WATER = group("WSTG", "WSTG_DPTH", "BH1;4.00") + group("WSTD", "WSTG_DPTH;WSTD_POST", "BH1;4.00;3.10")
EDITION_3 = """"**GEOL"
"*HOLE_ID","*GEOL_TOP",
"*GEOL_BASE","*GEOL_DESC"
"<UNITS>","m","m",""
"BH1","0.00","2.60","Firm sandy"
"<CONT>","","","CLAY"
"BH1","2.60","6.00","Dense SA"
"<CONT>","","","ND, 6" cobbles"

"**ISPT"
"*HOLE_ID","*ISPT_TOP","*ISPT_NVAL","*ISPT_REP"
"BH1","1.20","9",""
"BH1","3.00","32",""
"BH1","4.50","","N=50 (25 for 60mm/50 for 110mm)"

"**WSTK"
"*HOLE_ID","*WSTK_DEP","*WSTK_POST"
"BH1","4.00","3.10"
"""


@pytest.mark.parametrize("content", [STRATA + TESTS + WATER, (WATER + TESTS + STRATA).encode("cp1252"), EDITION_3])
def test_strata_tests_and_water_are_joined(tmp_path, content):
    (boring,) = read(tmp_path, content).borings
    assert (profile(boring), boring.water_depth) == ([(2.6, 9, "clay"), (4.5, 32, "sand"), (6, 50, "sand")], 3.1)


def test_no_water_group_is_not_dry_and_water_in_the_casing_only_raises_the_level(tmp_path):
    text = STRATA + group("ISPT", "ISPT_TOP;ISPT_NVAL;ISPT_WAT", "BH1;1;9;DRY", "BH1;3;20;2.5")
    ground = read(tmp_path, text)
    with pytest.raises(abacus.InputError, match="not dry ground"):
        ground.sites({}, "BH1")
    assert [ground.water_in(ground.borings[0], {"water_depth": own}) for own in ("dry", 1)] == [2.5, 1]
    assert read(tmp_path, text, columns=["ISPT_WAT=ignore"]).borings[0].water_in_hole == math.inf


def test_a_standpipe_counts_but_its_gas_does_not(tmp_path):
    readings = group("MOND", "MOND_TYPE;MOND_RDNG", "BH1;WDEP;1.4", "BH1;GOX;0.2", "BH1;WDEP;Dry")
    assert read(tmp_path, STRATA + WATER + readings).borings[0].water_depth == 1.4


def test_holes_with_no_tests_are_read_from_their_strata(tmp_path):
    rows = (
        f"H{n};{row}" for n in range(1200) for row in ("0;0.3;TOPSOIL", "0.3;3;Soft to firm CLAY", "3;9;Weak CHALK")
    )
    ground = read(tmp_path, group("LOCA", "LOCA_GL", "CPT1;2") + geol(*rows, "bad;0;x;CLAY"))
    assert profile(ground.named("H1199")[0]) == [(0.3, None, "sandy_fill"), (3, 3, "clay")]
    assert ("CPT1" in ground.notes[0], "Boring bad cannot be used" in ground.notes[-1]) == (True, True)


def test_a_hole_that_is_listed_twice_stops_the_file(tmp_path):
    with pytest.raises(abacus.InputError, match="line 4: the name BH1"):
        read(tmp_path, group("LOCA", "LOCA_GL", "BH1;2", "BH1;3") + STRATA)
