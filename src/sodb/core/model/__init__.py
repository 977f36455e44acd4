"""The typed, immutable model that every output is made from."""
