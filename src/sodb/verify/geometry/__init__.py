"""Works out what a list allows: which signal may follow which, how far apart and at what speed.

Nothing here knows a limit. Each possibility is a `Link` with named facts, and the checks judge it.
"""
