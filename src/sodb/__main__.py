"""Lets `python -m sodb` stand in for the `sodb` command."""

from sodb.cli import main

main()
