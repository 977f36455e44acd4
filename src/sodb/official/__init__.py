"""The publisher's own wording, which `sodb import` puts under official/."""
