"""The `crosswalk` command: a module for each command."""

import gc

# Neither imports nor records leave reference cycles, so the collector's usual pace only costs time. This is a little
# more than the rules and the caches hold on a varied catalogue.
_ALLOCATIONS_BETWEEN_COLLECTIONS = 400_000


def collect_seldom() -> None:
    gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)
