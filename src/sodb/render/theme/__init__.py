"""The last stage: stages the finished pages, has MkDocs theme them, and publishes the result."""
