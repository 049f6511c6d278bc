"""Handing the report's fonts to Pango. If one does not load, WeasyPrint would set the pages in some other font."""

import atexit
import os
from typing import Any

import weasyprint
from weasyprint.text.ffi import ffi, fontconfig
from weasyprint.text.fonts import FontConfiguration

from footdoc import font_folders
from footdoc.errors import MachineError
from footdoc.report.fonts import FAMILY, STYLES

atexit.register(lambda: font_folders.remove(font_folders.this_process()))


class FontStore(FontConfiguration):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        self._folder = font_folders.make()

    def style_sheet(self, css: str, fetcher: Any) -> Any:
        """The parsed CSS, once every style of the typeface has loaded from it."""
        sheet = weasyprint.CSS(string=css, font_config=self, url_fetcher=fetcher)
        if self._families().count(FAMILY.encode()) < len(STYLES):
            raise MachineError(
                f"The report's font did not load from {self._folder.parent}, so no PDF was made. "
                "Name another temporary folder in the environment variable TMPDIR, or install footdoc again."
            )
        return sheet

    def renew(self) -> bool:
        """Mark the folder as in use. False if it has been cleared away, as it may be while the editor stands idle."""
        try:
            os.utime(self._folder)
            return len(list(self._folder.iterdir())) >= len(STYLES)
        except OSError:
            return False

    def _families(self) -> list[bytes]:
        added, name = fontconfig.FcConfigGetFonts(self._config, fontconfig.FcSetApplication), ffi.new("FcChar8 **")
        return [
            ffi.string(name[0])
            for index in range(added.nfont if added else 0)
            if fontconfig.FcPatternGetString(added.fonts[index], b"family", 0, name) == fontconfig.FcResultMatch
        ]
