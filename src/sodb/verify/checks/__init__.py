"""Reads the files in checks/, binds them to an edition, and judges facts by them.

The requirements themselves stand in those files and in the calculators that they call.
"""
