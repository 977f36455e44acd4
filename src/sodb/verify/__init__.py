"""Checks a designer's signal list against an edition. See docs/verify.md."""
