"""python dev.py windows          assemble dist/footdoc-VERSION-windows.zip
python dev.py windows --pin    pin the newest Python 3.12 and wheels that footdoc allows

They need Linux, and micromamba, mamba or conda. The first also needs MinGW-w64.
"""

import sys

from windows import assembly, pinning
from windows.tools import ROOT, Failure


def main(arguments: list[str]) -> int:
    if arguments not in ([], ["--pin"]) or sys.platform != "linux":
        print(__doc__)
        return 2
    try:
        if arguments:
            pinning.renew()
            print("Wrote windows/pins/. Try them with: python dev.py release-check windows")
        else:
            package = assembly.assemble(ROOT / "dist")
            print(f"Wrote {package.relative_to(ROOT)}, {package.stat().st_size / 1e6:.0f} MB.")
    except Failure as failure:
        print(failure, file=sys.stderr)
        return 3
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
