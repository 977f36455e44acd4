"""Puts the features together, and compiles, builds, serves and releases with them."""
