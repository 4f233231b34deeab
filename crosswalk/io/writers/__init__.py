"""A module for each container that is written. Each takes a record whose leader and fields are regular."""
