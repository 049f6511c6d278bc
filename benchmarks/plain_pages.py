"""The yardstick for a build: WeasyPrint sets N pages, each of twenty two-line steps in plain text."""

import sys

import weasyprint

CSS = "@page { size: letter; margin: 50pt } body { font: 9.5pt serif } article { break-after: page }"
LINE = "Vc = 2 lambda sqrt(fc) b d = 2 x 1.0 x 63.25 psi x 96 in x 18.62 in = 226.1 kip"
STEP = f'<p style="margin: 3pt 0"><span style="float: right">ACI 318-14 22.5.5.1</span>Strength in shear<br>{LINE}</p>'

if __name__ == "__main__":
    weasyprint.HTML(string=f"<style>{CSS}</style>" + f"<article>{STEP * 20}</article>" * int(sys.argv[1])).write_pdf()
