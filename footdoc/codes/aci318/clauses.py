"""Where each rule stands in each edition.

A row is the provision, then its number in 318-05, -08, -11, -14 and -19. T is a table. A question mark shows that the
number has not been confirmed against a published source; docs/provisions.md prints the same table.
"""

from enum import Enum
from functools import cache

from footdoc.units.kinds import System

YEARS = (2005, 2008, 2011, 2014, 2019)
NONE = "-"


class Clause(Enum):
    MATERIALS = "Limits on fy", "9.4? 9.4? 9.4? T20.2.2.4(a) T20.2.2.4(a)"
    STEEL_MODULUS = "Modulus of the bars", "8.5.2? 8.5.2 8.5.2? 20.2.2.2 20.2.2.2"
    LIGHTWEIGHT = "Lightweight factor λ", "11.2.1? 8.6.1 8.6.1 T19.2.4.2 19.2.4"
    ROOT_LIMIT = "Limit on √f′c", "11.1.2? 11.1.2 11.1.2? 22.5.3.1 22.5.3.1"
    PHI = "Strength reduction", "9.3 9.3 9.3 21.2 21.2"
    PHI_FLEXURE = "φ from strain", "9.3.2 9.3.2 9.3.2 T21.2.2 T21.2.2"
    PHI_SHEAR = "φ for shear", "9.3.2.3 9.3.2.3 9.3.2.3 T21.2.1 T21.2.1"
    PHI_SEISMIC = "Seismic φ for shear", "9.3.4(a) 9.3.4(a)? 9.3.4(a)? 21.2.4.1 21.2.4.3"
    PHI_BEARING = "φ for bearing", "9.3.2.4 9.3.2.4? 9.3.2.4? T21.2.1 T21.2.1"
    PHI_PLAIN = "φ for plain concrete", "9.3.5? 9.3.5? 9.3.5 T21.2.1 T21.2.1"
    YIELD_STRAIN = "Yield strain", "10.3.3? 10.3.3 10.3.3? 21.2.2.1 21.2.2.1"
    STRAIN = "Strain compatibility", "10.2.3 10.2.3 10.2.3 22.2.2.1 22.2.2.1"
    STRESS_BLOCK = "Stress block", "10.2.7.1? 10.2.7.1 10.2.7.1 22.2.2.4.1 22.2.2.4.1"
    BETA_1 = "Stress block factor β1", "10.2.7.3 10.2.7.3 10.2.7.3 T22.2.2.4.3 T22.2.2.4.3"
    FLEXURE = "Flexural strength", "10.2 10.2 10.2 22.2 22.2"
    STRAIN_LIMIT = "Minimum net tensile strain", "10.3.5? 10.3.5? 10.3.5 7.3.3.1 7.3.3.1"
    SLIGHT_AXIAL = "Axial load that flexure may ignore", "10.3.5? 10.3.5? 10.3.5? 9.5.2.1? 9.5.2.1?"
    BASE_AREA = "Base area from service loads", "15.2.2? 15.2.2? 15.2.2 13.3.1.1 13.3.1"
    EQUAL_SQUARE = "Round column as a square", "15.3? 15.3 15.3 13.2.7.3 13.2.7.3"
    MOMENT_SECTION = "Critical section for moment", "15.4.2 15.4.2? 15.4.2 T13.2.7.1 T13.2.7.1"
    SHEAR_SECTION = "Critical section for shear", "15.5.2? 15.5.2? 15.5.2 13.2.7.2 13.2.7.2"
    SHEAR_AT_D = "Shear taken at d", "11.1.3.1 11.1.3.1? 11.1.3.1 7.4.3.2 7.4.3.2"
    ONE_WAY_SHEAR = "One-way shear strength", "11.3.1.1 11.2.1.1 11.2.1.1 22.5.5.1 T22.5.5.1"
    SHEAR_WITH_TENSION = "One-way shear with axial tension", "11.3.2.3? 11.2.2.3? 11.2.2.3? 22.5.7.1 T22.5.5.1"
    THRESHOLD_TORSION = "Threshold torsion", "11.6.1? 11.5.1? 11.5.1? T22.7.4.1(a) T22.7.4.1(a)"
    CRACKING_TORSION = "Cracking torsion", "11.6.2.2? 11.5.2.2? 11.5.2.2? T22.7.5.1 T22.7.5.1"
    SIZE_EFFECT = "No size effect in shallow footings", "- - - - 13.2.6.2"
    SIZE_FACTOR = "Size effect λs", "- - - - 22.5.5.1.3"
    STIRRUPS = "Shear strength of stirrups", "11.5.7? 11.4.7 11.4.7 22.5.10.5.3 22.5.8.5.3"
    MINIMUM_STIRRUPS = "Minimum stirrups", "11.5.6.3? 11.4.6.3 11.4.6.3 T9.6.3.3 T9.6.3.4"
    STIRRUPS_NEEDED = "Where a beam needs stirrups", "11.5.6.1? 11.4.6.1? 11.4.6.1? 9.6.3.1 9.6.3.1"
    STIRRUP_SPACING = "Spacing of stirrups", "11.5.5? 11.4.5 11.4.5 T9.7.6.2.2 T9.7.6.2.2"
    DEEP_BEAM = "Limit on shear in a deep beam", "11.8.3? 11.7.3? 11.7.3? 9.9.2.1? 9.9.2.1?"
    PUNCHING_SECTION = "Two-way critical section", "11.12.1.2 11.11.1.2 11.11.1.2 22.6.4.1 22.6.4.1"
    PUNCHING = "Two-way shear strength", "11.12.2.1 11.11.2.1 11.11.2.1 T22.6.5.2 T22.6.5.2"
    GAMMA_V = "Share of moment carried by shear", "11.12.6.1? 11.11.7.1? 11.11.7.1 8.4.4.2.2 8.4.4.2.2"
    PUNCHING_STRESS = "Stress with moment transfer", "R11.12.6.2? R11.11.7.2? R11.11.7.2? R8.4.4.2.3 R8.4.4.2.3"
    PUNCHING_STEEL = "Minimum reinforcement under high punching stress", "- - - - 8.6.1.2"
    SLAB_MINIMUM = "Slab minimum steel", "10.5.4 10.5.4 10.5.4 T8.6.1.1 8.6.1.1"
    ONE_WAY_MINIMUM = "Slab minimum steel, one-way", "10.5.4 10.5.4 10.5.4 T7.6.1.1 7.6.1.1"
    BEAM_MINIMUM = "Beam minimum steel", "10.5.1? 10.5.1 10.5.1 9.6.1.2 9.6.1.2"
    BAND = "Central band", "15.4.4.2 15.4.4.2? 15.4.4.2 13.3.3.3 13.3.3.3"
    TWO_WAY_SPACING = "Maximum spacing, two-way", "10.5.4 10.5.4 10.5.4 8.7.2.2 8.7.2.2"
    ONE_WAY_SPACING = "Maximum spacing, one-way", "10.5.4 10.5.4 10.5.4 7.7.2.3 7.7.2.3"
    SHRINKAGE = "Shrinkage and temperature steel", "7.12.2.1? 7.12.2.1? 7.12.2.1 T24.4.3.2 24.4.3.2"
    SHRINKAGE_SPACING = "Maximum spacing of shrinkage bars", "7.12.2.2? 7.12.2.2? 7.12.2.2? 24.4.3.3 24.4.3.3"
    WALL_MINIMUM = "Minimum reinforcement in a wall", "14.3? 14.3? 14.3? T11.6.1 T11.6.1"
    WALL_SPACING = "Maximum spacing in a wall", "14.3.5? 14.3.5? 14.3.5? 11.7 11.7?"
    CLEAR_SPACING = "Minimum clear spacing", "7.6.1? 7.6.1? 7.6.1 25.2.1 25.2"
    COLUMN_BAR_SPACING = "Minimum clear spacing in a column", "7.6.3? 7.6.3? 7.6.3? 25.2.3? 25.2.3"
    COVER = "Cover", "7.7.1? 7.7.1? 7.7.1 T20.6.1.3.1 T20.5.1.3.1"
    MINIMUM_DEPTH = "Minimum depth", "15.7? 15.7? 15.7 13.3.1.2 13.3.1"
    MINIMUM_CAP_DEPTH = "Minimum depth on piles", "15.7? 15.7? 15.7? 13.4.2.1 13.4.6"
    SKIN = "Skin bars", "10.6.7? 10.6.7? 10.6.7? 9.7.2.3 9.7.2.3"
    CRACK_SPACING = "Spacing for crack control", "10.6.4? 10.6.4? 10.6.4 T24.3.2 T24.3.2"
    SIMPLE_SUPPORT = "Development at a simple support", "12.11.3? 12.11.3? 12.11.3? 9.7.3.8.3? 9.7.3.8.3"
    DEVELOPMENT_SECTION = "Section for development", "15.6.3 15.6.3? 15.6.3 13.2.8.3 13.2.8"
    MINIMUM_DEVELOPMENT = "Minimum straight length", "12.2.1? 12.2.1 12.2.1 25.4.2.1 25.4.2.1"
    SIMPLIFIED_DEVELOPMENT = "Straight bars, simplified", "12.2.2 12.2.2 12.2.2 T25.4.2.2 T25.4.2.3"
    GENERAL_DEVELOPMENT = "Straight bars, general", "12.2.3 12.2.3 12.2.3? 25.4.2.3 25.4.2.4"
    DEVELOPMENT_FACTORS = "Factors for straight bars", "12.2.4 12.2.4 12.2.4 T25.4.2.4 T25.4.2.5"
    HIGH_GRADE_TIES = "Ties for close bars of Grade 80 and over", "- - - - 25.4.2.2"
    HOOK = "Hooked bars", "12.5.2 12.5.2 12.5.2 25.4.3.1 25.4.3.1"
    HOOK_FACTORS = "Factors for hooked bars", "12.5.3? 12.5.3? 12.5.3 T25.4.3.2 T25.4.3.2"
    HOOK_SHAPE = "Standard hooks", "7.1? 7.1 7.1 T25.3.1 T25.3.1"
    COMPRESSION_DEVELOPMENT = "Bars in compression", "12.3? 12.3 12.3 25.4.9 25.4.9"
    EXCESS_STEEL = "Credit for excess steel", "12.2.5? 12.2.5? 12.2.5? 25.4.10.1 25.4.10.1"
    EXCESS_STEEL_IN_COMPRESSION = "Excess reinforcement, in compression", "12.3.3? 12.3.3? 12.3.3? 25.4.10.1 25.4.10.1"
    EXCESS_STEEL_AT_HOOK = "Excess reinforcement, at a hook", "12.5.3? 12.5.3? 12.5.3? 25.4.10.1 -"
    TENSION_LAP = "Tension lap", "12.15? 12.15? 12.15 T25.5.2.1 T25.5.2.1"
    COMPRESSION_LAP = "Compression lap", "12.16.1? 12.16.1 12.16.1 25.5.5.1 25.5.5.1"
    BEARING = "Bearing on concrete", "10.17.1 10.14.1? 10.14.1 T22.8.3.2 T22.8.3.2"
    DOWEL_FORCE = "Force carried by dowels", "15.8.1.2? 15.8.1.2? 15.8.1.2 16.3.1.2 16.3.1.2"
    DOWEL_MINIMUM = "Minimum dowel area, column", "15.8.2.1? 15.8.2.1 15.8.2.1 16.3.4.1 16.3.4"
    WALL_DOWELS = "Minimum dowel area, wall", "15.8.2.2? 15.8.2.2? 15.8.2.2? 16.3.4.2? 16.3.4"
    SEISMIC_DOWELS = "Dowels developed in tension under E", "21.10.2.1? 21.12.2.1? 21.12.2.1? 18.13.2.1 18.13.2.2"
    SEISMIC_TOP_BARS = "Top bars under seismic uplift", "21.10.2.4? 21.12.2.4? 21.12.2.4? 18.13.2.4 18.13.2.5"
    SHEAR_FRICTION = "Shear friction", "11.7.4.1? 11.6.4.1? 11.6.4 22.9.4.2 22.9.4.2"
    FRICTION_COEFFICIENT = "Coefficient μ", "11.7.4.3? 11.6.4.3? 11.6.4.3 T22.9.4.2 T22.9.4.2"
    FRICTION_LIMIT = "Limit on shear friction", "11.7.5? 11.6.5? 11.6.5 T22.9.4.4 T22.9.4.4"
    PILE_SHARE = "A pile that straddles a section", "15.5.4 15.5.4? 15.5.4? 13.4.2.5 13.4.6.5"
    PILE_OVERLAP = "Overlapping sections at piles", "R15.5? R15.5? R15.5? R13.2.7.2? R13.2.7.2?"
    CAP_METHODS = "A cap by sections, or by struts and ties", "15.5.3? 15.5.3? 15.5.3? 13.4.2.3? 13.4.6.3?"
    PHI_STRUT = "φ for struts, ties and nodes", "9.3.2.6? 9.3.2.6? 9.3.2.6? T21.2.1 T21.2.1"
    STRUT = "Strength of a strut", "A.3.2? A.3.2? A.3.2? 23.4.3 23.4.3"
    CONFINEMENT = "Confinement βc of a strut or node", "- - - - T23.4.3(b)"
    CAP_STRUT = "βs in a pile cap", "15.5.3? 15.5.3? 15.5.3? 13.4.2.4 13.4.6.4"
    NODE = "Strength of a node", "A.5.2? A.5.2? A.5.2? 23.9.2 23.9.2"
    TIE = "Strength of a tie", "A.4.1? A.4.1? A.4.1? 23.7.2? 23.7.2"
    TIE_ANCHORAGE = "Anchorage of a tie", "A.4.3? A.4.3? A.4.3? 23.8.3 23.8.3"
    STRUT_ANGLE = "Minimum angle of a strut", "A.2.5? A.2.5? A.2.5? 23.2.7 23.2.7"
    CUT_OFF = "Extension past a cut-off", "12.10.3? 12.10.3? 12.10.3? 7.7.3.3? 7.7.3.3?"
    CUT_OFF_SHEAR = "Shear at a cut-off", "12.10.5? 12.10.5? 12.10.5? 7.7.3.5? 7.7.3.5"
    PLAIN_USE = "Where plain concrete may be used", "22.2.2? 22.2.1? 22.2.1? 14.1.3? 14.1.3?"
    PLAIN_DEPTH = "Plain concrete cast against soil", "22.4.8? 22.4.7? 22.4.7 14.5.1.7? 14.5.1.7"
    PLAIN_FLEXURE = "Plain concrete in flexure", "22.5 22.5.1? 22.5 14.5.2.1? 14.5.2.1"
    PLAIN_SHEAR = "Plain concrete in shear", "22.5.4? 22.5.4? 22.5.4? T14.5.5.1? T14.5.5.1"
    PLAIN_SECTION = "Plain concrete, sections for shear", "22.7.6? 22.7.6? 22.7.6? 14.4.3? 14.4.3"
    PLAIN_BEARING = "Plain concrete in bearing", "22.5.5? 22.5.5? 22.5.5? T14.5.6.1? T14.5.6.1"
    PLAIN_THICKNESS = "Minimum thickness of a plain footing", "22.7.4? 22.7.4? 22.7.4? 14.3.2.1? 14.3.2.1"
    PLAIN_SEISMIC = "Plain concrete in seismic regions", "22.10.1? 22.10.1 22.10.1? 14.1.4 14.1.4"

    def number(self, year: int) -> str:
        """The cell for one edition, with its marks."""
        return self.value[1].split()[YEARS.index(year)]


def edition_name(year: int, system: System = "US") -> str:
    return f"ACI 318{'M' if system == 'SI' else ''}-{year % 100:02}"


EDITIONS = {edition_name(year): year for year in YEARS}


@cache
def citations(year: int, system: System, *, one_way: bool = False) -> dict[Enum, str]:
    """Each clause as it is printed. A rule that an edition lacks has no entry.

    The slab minimum stands in two chapters, and `one_way` selects between them.
    """
    numbers = {clause: clause.number(year).rstrip("?").replace("T", "Table ") for clause in Clause}
    numbers |= {Clause.SLAB_MINIMUM: numbers[Clause.ONE_WAY_MINIMUM]} if one_way else {}
    return {clause: f"{edition_name(year, system)} {number}" for clause, number in numbers.items() if number != NONE}
