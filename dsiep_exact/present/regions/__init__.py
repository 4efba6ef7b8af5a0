"""A region as a report, a picture, a theorem or a script."""
