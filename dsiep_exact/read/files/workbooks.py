"""A sheet of an .xlsx or .ods workbook, as text with tabs between its cells."""

import csv
import io
import re
import zipfile
from typing import Any

from ...errors import InputError, excerpt
from ...limits import MAX_FILE_BYTES

_ERROR_CELL = re.compile(rb'<c\b[^<>]*\bt="e"|calcext:value-type="error"')


def sheet_text(data: bytes, sheet: str | None) -> str:
    from python_calamine import CalamineWorkbook

    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if not {"xl/workbook.xml", "content.xml"} & set(archive.namelist()):
            raise InputError("this is an archive, and no workbook; unpack it")
        if sum(member.file_size for member in archive.infolist()) > MAX_FILE_BYTES:
            raise InputError(f"unpacked, it is over the limit of {MAX_FILE_BYTES} bytes")
        if any(_ERROR_CELL.search(archive.read(name)) for name in archive.namelist() if name.endswith(".xml")):
            raise InputError("a cell holds an error such as #DIV/0!, which would pass for a blank; mend it")
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
    sheets = {name: rows for name in workbook.sheet_names if (rows := workbook.get_sheet_by_name(name).to_python())}
    if sheet not in sheets and (sheet is not None or len(sheets) != 1):
        raise InputError(
            f"name one of its filled sheets with --sheet: {', '.join(map(excerpt, sheets)) or 'it has none'}"
        )
    text = io.StringIO()
    rows = sheets[sheet or next(iter(sheets))]
    csv.writer(text, delimiter="\t", lineterminator="\n").writerows(map(_cell_text, row) for row in rows)
    return text.getvalue()


def _cell_text(value: Any) -> str:
    return repr(value).removesuffix(".0") if isinstance(value, float) else " ".join(str(value).split())
