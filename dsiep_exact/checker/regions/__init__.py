"""Certificates about a family of lists. docs/region-proofs.md states and proves their theorems."""
