"""Editions over time: inheritance, differences, drafts and releases."""
