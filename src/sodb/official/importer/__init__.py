"""Turns a user's copy of an official text into structured Markdown. Start at `convert.py`."""
