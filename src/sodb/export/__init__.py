"""An edition's rules as JSON, a compliance matrix or ReqIF. See docs/export.md."""
