"""Typed text: numbers, and lists and matrices in the notation of some system."""
