"""The fourth stage: the linked model to pages, scripts and data."""
