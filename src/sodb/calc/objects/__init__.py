"""One page for each object: the rules that bind it, and whether a measured figure is enough."""
