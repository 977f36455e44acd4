"""A regulation compiler: Markdown with rule blocks in, a cross-referenced site out."""

import sys

from sodb._forwards import Finder

sys.meta_path.insert(0, Finder())
