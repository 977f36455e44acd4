"""Bounds on the source, far above real use. docs/format.md lists them for authors."""

FILE_BYTES = 2_000_000
TEXT_CHARACTERS = 50_000
NESTING = 20
VALUE_CHAIN = 20
DIGITS = 15
TABLE_ROWS = 500
