import json
import re
import zlib

import pikepdf
import pytest

import footdoc
from footdoc.pdf.page_content import Reader
from footdoc.verification.audit import audit
from footdoc.verification.lines import StepLine, VerdictLine

from support import WALL, changed, run, write

pytestmark = [pytest.mark.pdf, pytest.mark.xdist_group("audit")]
TRACE = "footdoc-trace.json"


def built(folder, table, **options):
    return footdoc.build(write(folder, {"W1": table}), folder, **options).pdf


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    return built(tmp_path_factory.mktemp("job"), WALL)


@pytest.fixture
def pdf(original):
    with pikepdf.open(original) as opened:
        yield opened


@pytest.fixture
def faults(pdf, tmp_path):
    def of_the_changed_pdf():
        pdf.save(tmp_path / "changed.pdf")
        return [(each.sheet, each.text) for each in audit(tmp_path / "changed.pdf").faults]

    return of_the_changed_pdf


def retype(pdf, old, new):
    """Change a number wherever it is drawn, and return the sheets that it was on."""
    sheets = []
    for sheet, page in enumerate(pdf.pages, 1):
        content = before = page.Contents.read_bytes()
        for font in page.Resources.Font.values():
            codes = {}
            for code, text in Reader()._characters(font).items():  # a digit has a glyph in each style
                codes.setdefault(text, []).append(b"%04x" % code)
            if set(old + new) <= set(codes):
                drawn = rb"(?:>[-.\de]+<)?".join(b"(?:%b)" % b"|".join(codes[each]) for each in old)
                content = re.sub(drawn, b"".join(codes[each][0] for each in new), content)
        page.Contents = pdf.make_stream(content)
        sheets += [sheet] * (content != before)
    assert sheets
    return sheets


def test_an_untouched_pdf_passes(original):
    done = run("audit", original)
    assert (done.returncode, "all pass" in done.stdout) == (0, True)


def test_a_changed_number_fails_on_its_page(pdf, faults, tmp_path):
    sheets = retype(pdf, "3.188", "2.188")  # the bearing pressure, (15 + 0.9375)/5
    found = faults()
    assert {sheet for sheet, _ in found} == set(sheets)
    assert any("Mean soil pressure: the page does not show it" in text for _, text in found)
    assert run("audit", tmp_path / "changed.pdf").returncode == 1


def test_changing_the_trace_to_match_still_fails_on_the_arithmetic(pdf, faults):
    retype(pdf, "3.188", "2.188")
    pdf.attachments[TRACE] = pdf.attachments[TRACE].get_file().read_bytes().replace(b"3.188", b"2.188")
    texts = [text for _, text in faults()]
    assert any("does not give 2.188 ksf" in text for text in texts)
    assert any("the ratio is 0.438, not 0.64" in text for text in texts)


def test_a_table_is_recomputed_too(pdf, faults):
    retype(pdf, "0.324", "0.224")  # the minimum steel in the table of rules, 0.0018(12)(15)
    pdf.attachments[TRACE] = pdf.attachments[TRACE].get_file().read_bytes().replace(b"0.324", b"0.224")
    assert any("does not give 0.224" in text for _, text in faults())


def test_a_page_from_another_calculation_fails(pdf, faults, tmp_path):
    with pikepdf.open(built(tmp_path / "other", changed(WALL, loads__L__P="6 klf"))) as other:
        pdf.pages[-2] = other.pages[-2]
        assert {sheet for sheet, _ in faults()} == {len(pdf.pages) - 1}


def test_a_missing_page_a_stray_page_and_a_blot_each_fail(pdf, faults):
    del pdf.pages[3]
    pdf.pages[-1].contents_add(pdf.make_stream(b"1 g 100 600 50 10 re f"))
    pdf.add_blank_page()
    assert [text.split()[-1] for _, text in faults()] == ["missing", "it", "one"]


def test_a_seal_on_the_cover_is_allowed(pdf, faults):
    pdf.pages[0].contents_add(pdf.make_stream(b"400 400 100 100 re S"))
    assert faults() == []


@pytest.mark.parametrize(
    ("trace", "words"),
    [
        (None, "footdoc did not make"),
        (b"[" * 100_000, "damaged"),
        (b'{"format": 3}', "Upgrade"),
        (b" " * 60_000_000, "size limit"),
    ],
    ids=["none", "deep", "newer", "huge"],
)
def test_a_trace_that_cannot_be_used_is_bad_input(pdf, faults, trace, words):
    if trace is None:
        del pdf.attachments[TRACE]
    else:
        pdf.attachments[TRACE].get_file().obj.write(zlib.compress(trace, 1), filter=pikepdf.Name.FlateDecode)
    with pytest.raises(footdoc.InputError, match=words):
        faults()


def test_code_in_a_trace_is_never_run(pdf, faults, tmp_path):
    code = json.dumps(f"__import__('pathlib').Path({str(tmp_path / 'ran')!r}).touch()").encode()
    pdf.attachments[TRACE] = pdf.attachments[TRACE].get_file().read_bytes().replace(b'"3.188"', code)
    with pytest.raises(footdoc.InputError, match="damaged"):
        faults()
    assert not (tmp_path / "ran").exists()


@pytest.mark.parametrize("data", [b"", b"plain text", b"%PDF-1.7\n1 0 obj"])
def test_what_is_not_a_sound_pdf_gets_a_clear_message(tmp_path, data):
    (tmp_path / "file.pdf").write_bytes(data)
    done = run("audit", tmp_path / "file.pdf")
    assert (done.returncode, "file.pdf" in done.stderr, "Traceback" in done.stderr) == (2, True, False)


def number(text):
    return ["number", text, "", []]


def test_a_verdict_must_follow_from_its_figures():
    line = {"kind": "verdict", "title": "", "status": "OK", "factor": "1.5", "ratio": "1.00"}
    assert VerdictLine(**line, demand=("", number("2")), capacity=("", number("3"))).fault() is None
    assert "does not follow" in VerdictLine(**line, demand=("", number("2.01")), capacity=("", number("3"))).fault()


def test_an_impossible_line_is_a_fault_and_not_a_crash():
    sides = [["div", "", "", [number("1"), number("0")]], number("1")]
    assert "does not give" in StepLine(kind="step", number=1, title="", symbol="x", sides=sides).fault()
