"""The compiler's stages: read, link and check. It knows no feature and no output."""
