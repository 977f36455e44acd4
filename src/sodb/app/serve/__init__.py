"""The preview server for editors."""
