"""A regulation compiler: Markdown with rule blocks in, a cross-referenced site out."""
