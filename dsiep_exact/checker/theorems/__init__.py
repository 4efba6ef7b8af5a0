"""Certificates about every matrix of a class. docs/claim-proofs.md states and proves their theorems."""
