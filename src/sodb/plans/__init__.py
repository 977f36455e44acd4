"""Schematic drawings, made from the descriptions in plans/ and the values of the rules."""
