"""One file for each public call. Each reads its input, delegates, and wraps the answer."""
