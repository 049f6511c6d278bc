"""The zip takes its libraries from a list of pins, which must keep up with pyproject.toml."""

import re
import tomllib

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from support import ROOT

PINS = ROOT / "windows" / "pins"


def pins(path):
    return [line for line in path.read_text("utf-8").splitlines() if not line.startswith("#")]


def test_the_pinned_wheels_satisfy_the_dependencies():
    found = (line.split()[0].split("==") for line in pins(PINS / "wheels.txt"))
    versions = {canonicalize_name(name): version for name, version in found}
    for wanted in map(
        Requirement, tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"]
    ):
        version = versions.get(canonicalize_name(wanted.name))
        assert version and version in wanted.specifier, f"For {wanted}, run: python dev.py windows --pin"
    assert "pandas" not in versions


def test_every_pin_has_a_hash():
    lines = [line for path in PINS.iterdir() for line in pins(path)]
    assert lines and [line for line in lines if not re.fullmatch(r"\S+=\S+ --hash=sha256:[0-9a-f]{64}", line)] == []
