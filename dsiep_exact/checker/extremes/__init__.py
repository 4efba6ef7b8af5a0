"""The theorem that decides every list of order 4: each ray of lists ends at a matrix of one of a few families."""
