"""Theorems that took long to find, and so ship with the package."""
