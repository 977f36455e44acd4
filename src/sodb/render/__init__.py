"""The model as HTML and plain text, the interface's strings, and the theme."""
