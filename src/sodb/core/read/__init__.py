"""The first stage: files in, model out. Nothing later parses source text."""
