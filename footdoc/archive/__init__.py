"""Issued revisions of a project, and recovering a project from its PDF."""
