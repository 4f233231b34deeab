"""Whole files: batches of records, workers, rejects, and output that appears whole or not at all."""
