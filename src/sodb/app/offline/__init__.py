"""Lets a reader save an edition in the browser, and keeps two builds apart."""
