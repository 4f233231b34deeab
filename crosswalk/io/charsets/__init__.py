"""Character sets: decoding them, telling them apart, and mending text that was encoded twice."""
