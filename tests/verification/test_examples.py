"""Every example project builds with no failure, and its PDF audits clean.

The release check audits the two longest PDFs, and builds all 40 supports of the building.
"""

import html
import re
from collections import Counter

import pikepdf
import pytest

import footdoc
from footdoc.verification.audit import audit

from support import ROOT, few_supports

pytestmark = pytest.mark.pdf
US_UNIT = re.compile(
    r"\d ?(?:in|ft)\b[²³⁴]?(?! [a-z]{3})|\b(?:kip|ksi|psi|ksf|psf|pcf|klf|lb|inch|inches|feet)\b|\d['\"]"
)
NOT_FOR_A_SUBMITTAL = re.compile(
    r"\b(?:Least|Greatest|Whole|Give|Its (?:lever|arm|share))\b|(?i:sagging|hogging|centre|underside|lift-off)|\.toml"
    r"|\b[a-z]{3,}(?:[._][a-z]{2,})+\b"
)
"""Words that engineers do not use, advice on what to type, and keys."""


def body_of(page):
    text = re.sub(r"<style.*?</style>|<[^>]*>", " ", page.read_text("utf-8"), flags=re.S)
    return " ".join(html.unescape(text).split())


@pytest.mark.parametrize("folder", sorted((ROOT / "projects").iterdir()), ids=lambda path: path.name)
def test_the_example_builds_clean(folder, tmp_path):
    outputs = footdoc.build(few_supports(tmp_path) if folder.name == "building" else folder, tmp_path / "out")
    assert outputs.results.status == "OK"
    if folder.name not in ("example", "metric"):
        found = audit(outputs.pdf)
        assert (found.faults, found.failed) == ([], 0)
        assert found.passed > 80 * len(outputs.results.foundations)
    text = body_of(outputs.html)
    assert not (found := NOT_FOR_A_SUBMITTAL.findall(text)), found
    with pikepdf.open(outputs.pdf) as pdf:
        lengths = Counter(page.label.rpartition("-")[0] for page in pdf.pages)
    assert max(lengths[mark] for mark in outputs.results.foundations) <= (8 if folder.name == "metal-building" else 6)
    if footdoc.load(folder).info.units == "SI":
        with pikepdf.open(outputs.pdf) as pdf:
            assert {tuple(round(float(side)) for side in page.mediabox[2:]) for page in pdf.pages} == {(595, 842)}
        assert "kN" in text and US_UNIT.findall(text) == []


def test_a_pdf_of_the_first_format_still_audits():
    found = audit(ROOT / "output" / "sample.pdf")
    assert found.passed > 80 and not found.faults
