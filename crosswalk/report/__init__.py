"""What happened in a run: the counts, the closing summary, the log, and the JSON and HTML reports."""
