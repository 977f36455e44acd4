"""Keeps compiled templates in `__pycache__`, as Python keeps its compiled modules.

A file starts with a digest of the template's source, of Jinja's version, and of the code itself.
If that does not fit, or the folder cannot be written, the template is simply compiled again.
"""

import contextlib
import marshal
import sys
from hashlib import sha256
from pathlib import Path

import jinja2
from jinja2.bccache import Bucket

_DIGEST_BYTES = sha256().digest_size
_FOLDER = Path(__file__).with_name("__pycache__")
# The environment's settings that change the compiled code.
_SETTINGS = ("autoescape", "trim_blocks", "lstrip_blocks", "keep_trailing_newline", "optimized")


class CompiledTemplates(jinja2.BytecodeCache):
    """`family` keeps templates of the same name apart."""

    def __init__(self, family: str, folder: Path = _FOLDER) -> None:
        self._family, self._folder = family, folder
        self._in_memory: dict[str, bytes] = {}

    def get_cache_key(self, name: str, filename: str | None = None) -> str:
        return f"{self._family}-{name.replace('/', '-')}.{sys.implementation.cache_tag}.jinja"

    def load_bytecode(self, bucket: Bucket) -> None:
        with contextlib.suppress(OSError):
            stored = self._in_memory.get(bucket.key) or (self._folder / bucket.key).read_bytes()
            digest, code = stored[:_DIGEST_BYTES], stored[_DIGEST_BYTES:]
            if digest == _digest(bucket, code):
                bucket.code = marshal.loads(code)

    def dump_bytecode(self, bucket: Bucket) -> None:
        code = marshal.dumps(bucket.code)
        stored = self._in_memory[bucket.key] = _digest(bucket, code) + code
        with contextlib.suppress(OSError):
            self._folder.mkdir(exist_ok=True)
            (self._folder / bucket.key).write_bytes(stored)


def _digest(bucket: Bucket, code: bytes) -> bytes:
    settings = [getattr(bucket.environment, name) for name in _SETTINGS]
    made_from = (bucket.checksum, jinja2.__version__, sys.version, settings)
    return sha256(repr(made_from).encode() + code).digest()
