"""Certificates about a family of lists. docs/regions.md states and proves their theorems."""
