"""Unpacks the ZIP archive that an XLSX or ODS file is, within limits."""

from __future__ import annotations

import io
import re
import zipfile

from rulecheck.reading.messages import Message
from rulecheck.reading.problems import Location, invalid

MAX_UNPACKED_BYTES = 60_000_000
MAX_PADDED_BYTES = 600_000_000
_PADDING = re.compile(rb'(?:<c r="[A-Z]+\d+"(?: [st]="\w+")*(?: ?/>|></c>))++')


def unpacked(content: bytes, file: str) -> dict[str, bytes]:
    """Each entry by its name, without the empty cells that only carry a format. A row can have 16,384 of them."""
    too_large = invalid(Location(file), Message("the workbook unpacks to over 60 MB"))
    entries, size = {}, 0
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > MAX_PADDED_BYTES:
            raise too_large
        for name in archive.namelist():
            pieces = []
            with archive.open(name) as stream:
                while piece := stream.read(1 << 22):
                    pieces.append(_PADDING.sub(b"", piece) if "worksheets/" in name else piece)
                    if (size := size + len(pieces[-1])) > MAX_UNPACKED_BYTES:
                        raise too_large
            entries[name] = b"".join(pieces)
            if len(pieces) > 1 and "worksheets/" in name:
                entries[name] = _PADDING.sub(b"", entries[name])
    return entries


def packed(entries: dict[str, bytes]) -> io.BytesIO:
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        for name, content in entries.items():
            archive.writestr(name, content)
    return stream
