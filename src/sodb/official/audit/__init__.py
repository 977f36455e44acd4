"""Compares our rules with the official wording, section by section."""
