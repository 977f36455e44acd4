"""The shipped 2024 edition, its rules by id, and how they relate."""
