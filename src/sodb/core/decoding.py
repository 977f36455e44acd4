"""Tells a text file's encoding from its first bytes."""

import codecs

# UTF-32 comes first, since its little-endian mark begins like that of UTF-16.
_WIDE_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


def wide_encoding(data: bytes) -> str:
    """The UTF-16 or UTF-32 codec that a byte-order mark names, or "" without such a mark."""
    return next((name for mark, name in _WIDE_MARKS.items() if data.startswith(mark)), "")
