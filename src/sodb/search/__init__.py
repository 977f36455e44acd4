"""The search index. The language work is done here; the browser only looks words up."""
