"""Calculators: one declarative file each, bound to an edition's values. Start at `api`."""
